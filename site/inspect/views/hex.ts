/** Bytes as hex and as text. */
import { h } from '../../client/dom.ts';

export interface Dump {
  start: number;
  bytes: Uint8Array;
  /** The bytes as they were before they last changed. */
  before?: Uint8Array;
  /** How many, from the start, belong to the value that was pointed at. */
  marked: number;
  /** Addresses at which the memory once ended. */
  seams: number[];
}

export function drawHex(
  { start, bytes, before, marked, seams }: Dump,
  perRow: number,
): HTMLElement {
  const cell = (at: number, text: string): Node | string => {
    const changed = before?.[at] !== undefined && before[at] !== bytes[at];
    const classes = [changed && 'changed', at < marked && 'marked', bytes[at] === 0 && 'zero'];
    return h(changed ? 'mark' : 'span', { class: classes.filter(Boolean).join(' ') }, text);
  };
  const rows: HTMLElement[] = [];
  for (let first = 0; first < bytes.length; first += perRow) {
    const row = [...bytes.subarray(first, first + perRow)];
    const address = start + first;
    const seam = seams.find((end) => end >= address && end < address + perRow);
    if (seam !== undefined)
      rows.push(h('div', { class: 'seam' }, `Memory grew from here, at ${seam}`));
    const hex = row.map((byte, at) => cell(first + at, byte.toString(16).padStart(2, '0')));
    const text = row.map((byte, at) =>
      cell(first + at, byte >= 32 && byte < 127 ? String.fromCharCode(byte) : '·'),
    );
    rows.push(
      h(
        'div',
        { class: 'dump-row' },
        h('span', { class: 'address' }, String(address)),
        h('span', { class: 'bytes' }, ...hex),
        h('span', { class: 'text' }, ...text),
      ),
    );
  }
  return h('div', { class: 'dump' }, ...rows);
}
