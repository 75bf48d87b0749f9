/** The controls that say how memory is laid out on the screen. */
import { h } from '../../client/dom.ts';
import type { Shape } from '../protocol.ts';
import { choice, type Option } from './controls.ts';
import { bytesFor, type Cells } from './grid.ts';

const HEX_BYTES = 256;
const LONGEST_SIDE = 256;
const FORMS: Option[] = [
  ['hex', 'Hex'],
  ['bytes', 'Byte grid'],
  ['bits', 'Bit grid'],
  ['pixels', 'RGBA grid'],
];

const sideField = (label: string): HTMLInputElement =>
  h('input', {
    type: 'number',
    min: '1',
    max: String(LONGEST_SIDE),
    value: '64',
    'aria-label': label,
    title: label,
  });

const sideOf = ({ valueAsNumber }: HTMLInputElement): number =>
  Math.min(Math.max(Math.floor(valueAsNumber) || 1, 1), LONGEST_SIDE);

export class Layout {
  readonly #form = choice('Show as', () => this.#choose(), FORMS);
  readonly #columns = sideField('Columns');
  readonly #rows = sideField('Rows');
  readonly #sides = h('span', { class: 'sides', hidden: true }, this.#columns, '×', this.#rows);
  readonly tools = [this.#form, this.#sides];
  readonly #onChange: () => void;
  #chosen = false;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
    this.#sides.addEventListener('input', () => this.#choose());
  }

  get form(): Cells | 'hex' {
    return this.#form.value as Cells | 'hex';
  }

  get width(): number {
    return sideOf(this.#columns);
  }

  get height(): number {
    return sideOf(this.#rows);
  }

  /** How much memory fills it. */
  get bytes(): number {
    return this.form === 'hex' ? HEX_BYTES : bytesFor(this.form, this.width * this.height);
  }

  /** A pointer that comes with a width and a height is shown as a grid, until the learner chooses. */
  suggest({ width = 0, height = 0 }: Shape): void {
    const fits = [width, height].every((side) => side >= 1 && side <= LONGEST_SIDE);
    if (this.#chosen || !fits) return;
    this.#form.value = 'bytes';
    this.#columns.value = String(width);
    this.#rows.value = String(height);
    this.#sides.hidden = false;
  }

  #choose(): void {
    this.#chosen = true;
    this.#sides.hidden = this.form === 'hex';
    this.#onChange();
  }
}
