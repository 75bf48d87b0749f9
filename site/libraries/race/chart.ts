/** A bar chart in plain HTML. Every figure is text, so the bars are only decoration. */
import { STYLE } from './style.ts';
import { amount, isDraw, ranked, times, verdict } from './words.ts';
import type { Bar, Scale, Scored } from './words.ts';

export type { Bar };

export interface Chart extends Scale {
  title: string;
  bars: Bar[];
  /** Small print under the verdict. */
  note?: string;
  /** Stands in place of the verdict, and nobody is marked as the winner. */
  problem?: string;
}

let style: HTMLStyleElement | undefined;

function make(tag: string, name: string, ...children: (Node | string)[]): HTMLElement {
  const element = document.createElement(tag);
  element.className = `race-${name}`;
  element.append(...children);
  return element;
}

/** Screen readers announce changes only to a status that was there already, so it is kept. */
function show(element: Element, title: string, body: Node, status: string, note = ''): Element {
  style ??= Object.assign(document.createElement('style'), { textContent: STYLE });
  if (!style.isConnected) document.head.append(style);
  if (!element.querySelector('.race-figure')) {
    const parts = [make('div', 'body'), make('p', 'verdict'), make('p', 'note')];
    parts[1]?.setAttribute('role', 'status');
    element.replaceChildren(make('figure', 'figure', make('figcaption', 'title'), ...parts));
  }
  const figure = element.firstElementChild as Element;
  for (const [index, content] of [title, body, status, note].entries()) {
    figure.children[index]?.replaceChildren(content);
  }
  return figure;
}

export function progress(element: Element, title: string): (done: number, doing: string) => void {
  const meter = document.createElement('progress');
  meter.setAttribute('aria-label', 'Progress of the race');
  const label = make('p', 'note');
  show(element, title, make('div', 'progress', meter, label), '').setAttribute(
    'data-state',
    'running',
  );
  return (done, doing) => {
    meter.value = done;
    label.textContent = `${doing}…`;
  };
}

function row(bar: Bar, { unit }: Scale, longest: number, best: Scored | undefined): HTMLElement {
  const { name, value, low, high, note } = bar;
  const item = make('li', 'row', make('span', 'name', name));
  const details = note ? [note] : [];
  if (value !== undefined) {
    const percent = (part: number): string => `${(part / (longest || 1)) * 100}%`;
    const fill = make('span', 'bar');
    fill.style.width = percent(value);
    const track = make('span', 'track', fill);
    if (low !== undefined && high !== undefined) {
      const range = track.appendChild(make('span', 'range'));
      Object.assign(range.style, { left: percent(low), width: percent(high - low) });
      details.unshift(`${amount(low, unit)} to ${amount(high, unit)}`);
    }
    if (best) {
      const scored = { ...bar, value };
      const [top, behind] = unit === 'bytes' ? ['smallest', 'as large'] : ['fastest', 'as long'];
      item.classList.toggle('race-best', isDraw(best, scored));
      if (bar === best) details.push(top);
      else details.push(isDraw(best, scored) ? 'level' : `${times(best, scored)} ${behind}`);
    }
    item.append(make('span', 'value', amount(value, unit)), track);
  }
  item.append(make('span', 'detail', details.join(' · ')));
  return item;
}

/** Draws the chart in `element`, in place of what it held. */
export function chart(element: Element, options: Chart): void {
  const { title, bars, note, problem } = options;
  const order = ranked(bars, options);
  const longest = Math.max(...order.map(({ value, high }) => high ?? value));
  const best = problem || order.length < 2 ? undefined : order[0];
  const list = make('ul', 'bars', ...bars.map((bar) => row(bar, options, longest, best)));
  const figure = show(element, title, list, problem ?? verdict(order, options), note);
  figure.setAttribute('data-state', problem ? 'problem' : 'done');
}
