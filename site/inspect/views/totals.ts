/** The sums: for each function, and for each frame of a game. */
import { h, type Child } from '../../client/dom.ts';
import { BOUNDS, type Tally, type Total } from '../protocol.ts';
import { amount, duration, figure, table } from './controls.ts';
import { drawName, type RustNames } from './trace.ts';

/** Fewer busy frames than this are a person typing, and not a game. */
const LEAST_BUSY = 8;

export function drawTotals(totals: Total[], rustNames: RustNames): HTMLElement {
  const rows = totals
    .toSorted((a, b) => b.bytes - a.bytes || b.calls - a.calls)
    .map((total) => {
      const [tag, name, rust] = drawName(total, rustNames);
      const figures = [figure(total.calls), figure(total.bytes), duration(total.ms)];
      const title = h('th', { scope: 'row' }, tag, h('code', {}, name, rust));
      return h('tr', {}, title, ...figures.map((text) => h('td', {}, text)));
    });
  return table('totals', ['Function', 'Calls', 'Bytes copied', 'Time'], rows);
}

/** The mean of the recent frames in which anything crossed, if the program is animating. */
export function perFrame(frames: Tally[]): Tally | undefined {
  const busy = frames.filter(({ crossings }) => crossings > 0);
  if (busy.length < LEAST_BUSY) return undefined;
  const mean = (part: keyof Tally): number =>
    busy.reduce((sum, frame) => sum + frame[part], 0) / busy.length;
  return { crossings: mean('crossings'), bytes: mean('bytes'), ms: mean('ms') };
}

export function drawFrames(frames: Tally[], { crossings, bytes, ms }: Tally): Child[] {
  const chart = h('canvas', {
    width: String(BOUNDS.frames),
    height: '20',
    'aria-hidden': 'true',
    title: 'Time in calls, frame by frame',
  });
  const context = chart.getContext('2d');
  const tallest = Math.max(1, ...frames.map((frame) => frame.ms));
  if (context) context.fillStyle = '#2a9d96';
  for (const [at, frame] of frames.entries()) {
    const height = frame.crossings && Math.max(1, (frame.ms / tallest) * chart.height);
    context?.fillRect(BOUNDS.frames - frames.length + at, chart.height - height, 1, height);
  }
  const figures = [amount(crossings, 'crossing'), `${amount(bytes, 'byte')} copied`, duration(ms)];
  return [h('span', {}, h('b', {}, 'Each frame: '), figures.join(' · ')), chart];
}
