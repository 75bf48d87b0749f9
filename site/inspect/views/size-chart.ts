/** Where a module's bytes go, and how that has changed since the build before. */
import { button, h, type Child } from '../../client/dom.ts';
import type { WasmModule } from '../wasm/module.ts';
import { byFunction, bySection, sizesOf, type Size } from '../wasm/sizes.ts';
import { amount, figure, table } from './controls.ts';

const MOST_ROWS = 25;

function drawChange(change: number | undefined): Child {
  if (!change) return undefined;
  return h(
    'span',
    { class: change > 0 ? 'larger' : 'smaller' },
    `${change > 0 ? '+' : '−'}${figure(Math.abs(change))}`,
  );
}

function drawSizes(heading: string, sizes: Size[], open?: (name: string) => void): HTMLElement {
  const compared = sizes.some(({ change }) => change !== undefined);
  const rest = sizes.slice(MOST_ROWS);
  const sum = (part: 'bytes' | 'change'): number =>
    rest.reduce((total, size) => total + (size[part] ?? 0), 0);
  const others = { name: amount(rest.length, 'other'), bytes: sum('bytes'), change: sum('change') };
  const shown = [...sizes.slice(0, MOST_ROWS), ...(rest.length > 0 ? [others] : [])];
  const largest = Math.max(1, ...shown.map(({ bytes }) => bytes));
  const rows = shown.map((size) => {
    const { name, bytes, change } = size;
    const label =
      open && bytes > 0 && size !== others ? button(name, () => open(name), 'place') : name;
    const title = h('th', { scope: 'row', style: `--share: ${(100 * bytes) / largest}%` }, label);
    return h(
      'tr',
      {},
      title,
      h('td', {}, figure(bytes)),
      compared && h('td', {}, drawChange(change)),
    );
  });
  return table('sizes', [heading, 'Bytes', ...(compared ? ['Change'] : [])], rows);
}

/** `open` is given the name of a function that was clicked. */
export function drawSizeChart(
  module: WasmModule,
  earlier: WasmModule | undefined,
  open: (name: string) => void,
): Child[] {
  const change = earlier && module.bytes.length - earlier.bytes.length;
  const since =
    change === undefined ? [] : [', ', drawChange(change) ?? 'no change', ' since the last build'];
  const functions = sizesOf(byFunction, module, earlier);
  // Without names, a function is only a number, which means something else in another build.
  const named = (one?: WasmModule): unknown =>
    one?.sections.some(({ name }) => name === 'custom: name');
  const comparable = named(module) && named(earlier);
  const changed = functions
    .filter((size) => size.change)
    .sort((a, b) => Math.abs(b.change ?? 0) - Math.abs(a.change ?? 0));
  return [
    h('p', { class: 'size-total' }, h('b', {}, amount(module.bytes.length, 'byte')), ...since),
    drawSizes('Section', sizesOf(bySection, module, earlier)),
    Boolean(comparable) && changed.length > 0 && drawSizes('Functions that changed', changed, open),
    drawSizes('Function', comparable ? functions : sizesOf(byFunction, module), open),
  ];
}
