/** The small controls and figures that the views share. */
import { fill, h } from '../../client/dom.ts';

export const figure = (value: number): string => Math.round(value).toLocaleString('en-GB');

export const amount = (value: number, noun: string): string =>
  `${figure(value)} ${noun}${Math.round(value) === 1 ? '' : 's'}`;

/** Browsers round the clock to a tenth of a millisecond, or more coarsely. */
export const duration = (ms: number): string => (ms < 0.05 ? '<0.1 ms' : `${ms.toFixed(1)} ms`);

export type Option = [value: string, label: string];

export function choice(
  label: string,
  onChange: () => void,
  options: Option[] = [],
): HTMLSelectElement {
  const select = h('select', { 'aria-label': label, title: label });
  select.addEventListener('change', onChange);
  setOptions(select, options);
  return select;
}

/** Keeps the selection, and leaves a list that is already right alone, since it may be open. */
export function setOptions(select: HTMLSelectElement, options: Option[]): void {
  const present = [...select.options].map(({ value, textContent }) => [value, textContent]);
  if (JSON.stringify(present) === JSON.stringify(options)) return;
  const chosen = select.value;
  fill(
    select,
    ...options.map(([value, label]) => h('option', { value, selected: value === chosen }, label)),
  );
}

export function press(group: HTMLElement, label: string): void {
  for (const item of group.children)
    item.setAttribute('aria-pressed', String(item.textContent === label));
}

export function table(className: string, headings: string[], rows: HTMLElement[]): HTMLElement {
  const head = h('tr', {}, ...headings.map((heading) => h('th', { scope: 'col' }, heading)));
  return h('table', { class: className }, h('thead', {}, head), h('tbody', {}, ...rows));
}
