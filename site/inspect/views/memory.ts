/** The Memory view: a window on linear memory, as hex or as a grid. */
import { button, fill, h } from '../../client/dom.ts';
import {
  PAGE_BYTES,
  type MemoryReading,
  type Place,
  type Range,
  type Reading,
} from '../protocol.ts';
import { amount, choice, figure, setOptions, type Option } from './controls.ts';
import { gridPixels } from './grid.ts';
import { drawHex } from './hex.ts';
import { Layout } from './layout.ts';

/** Narrower than this, a row of 16 bytes would not fit. */
const WIDE_PIXELS = 500;

/** A pointer that was returned on purpose says more than a copy, and a copy more than a struct. */
function likeliest(places: Place[]): Place | undefined {
  const newest = (source: Place['source']): Place | undefined =>
    places.findLast((place) => place.source === source);
  return newest('result') ?? newest('copy') ?? newest('object');
}

export class MemoryView {
  readonly #place = choice('Go to', () => this.goTo(this.#place.value || this.#start));
  readonly #address = h('input', {
    type: 'text',
    size: '8',
    'aria-label': 'Address',
    title: 'Address',
  });
  readonly #layout = new Layout(() => (this.#shown = undefined));
  readonly #summary = h('p', { class: 'memory-summary' });
  readonly #content = h('div');
  readonly #canvas = h('canvas', {
    class: 'grid',
    role: 'img',
    'aria-label': 'The memory, as a grid',
  });
  readonly element = h('div', {}, this.#summary, this.#content);
  readonly tools = [
    this.#place,
    this.#address,
    this.#pager('↑', 'Lower addresses', -1),
    this.#pager('↓', 'Higher addresses', 1),
    ...this.#layout.tools,
  ];
  /** Until the learner chooses, the view follows the likeliest place. */
  #chosen: number | string | undefined;
  #marked = 0;
  #places: Place[] = [];
  #start = 0;
  #shown: MemoryReading | undefined;
  #shownFrom: number | string = 0;
  #before: Uint8Array | undefined;

  constructor() {
    this.#address.addEventListener('change', () => {
      const address = Number(this.#address.value.replace(/[,_\s]/g, ''));
      const valid = Number.isSafeInteger(address) && address >= 0;
      this.#address.setCustomValidity(
        valid ? '' : 'Give a whole number, such as 1048576 or 0x100000.',
      );
      if (this.#address.reportValidity()) this.goTo(address);
    });
  }

  get range(): Range {
    const length = this.#layout.bytes;
    return { from: this.#chosen ?? likeliest(this.#places)?.label ?? 0, length };
  }

  goTo(from: number | string, length = 0): void {
    [this.#chosen, this.#marked, this.#shown] = [from, length, undefined];
  }

  reset(): void {
    [this.#places, this.#shown] = [[], undefined];
    fill(this.#summary);
    fill(this.#content);
  }

  /** `range` is what the reading asked for, which is nothing if it was taken for another view. */
  update({ places, shape, memory }: Reading, range: Range | undefined): void {
    this.#places = places;
    const { from, length } = this.range;
    if (range?.from !== from || range.length !== length) return;
    if (!memory)
      return fill(
        this.#content,
        h('p', { class: 'empty' }, 'No module has shared a memory with JavaScript yet.'),
      );

    const labels = places.map(({ label }) => label).sort();
    setOptions(this.#place, [['', 'Go to…'], ...labels.map((label): Option => [label, label])]);
    const place = places.find(({ label }) => label === from);
    if (document.activeElement !== this.#place) this.#place.value = place?.label ?? '';
    if (document.activeElement !== this.#address) this.#address.value = String(memory.start);
    this.#start = memory.start;
    if (place?.source === 'result') this.#layout.suggest(shape);

    const last = this.#shown;
    // A place that moves, as a board with two buffers does, is compared with where it was.
    const inPlace = last && from === this.#shownFrom && last.bytes.length === memory.bytes.length;
    const changed = !inPlace || last.bytes.some((byte, at) => byte !== memory.bytes[at]);
    if (!changed && last.size === memory.size && last.start === memory.start) return;
    if (changed) this.#before = inPlace ? last.bytes : undefined;
    [this.#shown, this.#shownFrom] = [memory, from];
    this.#summarise(memory);
    this.#draw(memory, place?.length ?? this.#marked);
  }

  #pager(arrow: string, label: string, way: number): HTMLElement {
    const turn = (): void => this.goTo(Math.max(this.#start + way * this.range.length, 0));
    return Object.assign(button(arrow, turn, 'button small'), { ariaLabel: label, title: label });
  }

  #summarise({ size, sizes }: MemoryReading): void {
    const summary = `${amount(size, 'byte')} (${amount(size / PAGE_BYTES, 'page')})`;
    if (this.#summary.textContent.startsWith(summary)) return;
    const ends = sizes
      .slice(0, -1)
      .slice(-3)
      .map((end) => button(figure(end), () => this.goTo(end), 'place'));
    fill(
      this.#summary,
      summary,
      ends.length > 0 && h('span', {}, '. Grew from '),
      ...ends.flatMap((end, at) => [at > 0 && ', ', end]),
    );
  }

  #draw({ start, bytes, sizes }: MemoryReading, marked: number): void {
    if (bytes.length === 0)
      return fill(this.#content, h('p', { class: 'empty' }, 'That is past the end of the memory.'));
    const { form, width, height } = this.#layout;
    if (form === 'hex') {
      const dump = { start, bytes, before: this.#before, marked, seams: sizes.slice(0, -1) };
      return fill(this.#content, drawHex(dump, this.element.clientWidth < WIDE_PIXELS ? 8 : 16));
    }
    const pixels = gridPixels(bytes, form, width * height);
    Object.assign(this.#canvas, { width, height });
    this.#canvas.getContext('2d')?.putImageData(new ImageData(pixels, width), 0, 0);
    if (!this.#canvas.isConnected) fill(this.#content, this.#canvas);
  }
}
