/** Races and bar charts for lesson pages, which import this as `./vendor/race.js`. */
import { chart, progress, type Bar } from './race/chart.ts';
import { measure, type Contender, type Measured, type Rules } from './race/measure.ts';

export { chart };

export interface Race extends Rules {
  title: string;
  contenders: Contender[];
  /** What one run gets done, such as `{ amount: 5000, unit: 'steps' }`. Charts a rate, not a time. */
  work?: { amount: number; unit: string };
}

const running = new WeakMap<Element, AbortController>();

function toBar({ name, unavailable, times }: Measured, work: Race['work']): Bar {
  if (!times) return { name, note: unavailable };
  const { median, low, high } = times;
  if (!work) return { name, value: median, low, high };
  const rate = (ms: number): number => (work.amount * 1000) / ms;
  return { name, value: rate(median), low: rate(high), high: rate(low) };
}

/**
 * Runs the race and charts it in `element`. A newer race in the same element ends this one, which
 * then gives `undefined`. What a contender throws is shown, and thrown on.
 */
export async function race(element: Element, options: Race): Promise<Measured[] | undefined> {
  const { title, contenders, work } = options;
  running.get(element)?.abort();
  const controller = new AbortController();
  running.set(element, controller);

  let results: Measured[];
  try {
    results = await measure(contenders, options, controller.signal, progress(element, title));
  } catch (error) {
    if (controller.signal.aborted) return undefined;
    chart(element, { title, unit: 'ms', bars: [], problem: `The race stopped: ${String(error)}` });
    throw error;
  }

  const [first, ...others] = results.filter(({ times }) => times);
  const odd = others.find(({ agrees }) => !agrees);
  const method = `Median and range of ${first?.times?.runs ?? 0} runs, after warming up.`;
  chart(element, {
    title,
    unit: work ? `${work.unit}/s` : 'ms',
    better: work ? 'higher' : 'lower',
    bars: results.map((result) => toBar(result, work)),
    problem: odd && `No winner: ${odd.name} and ${first?.name} gave different answers.`,
    note: others.length > 0 && !odd ? `The answers agree. ${method}` : method,
  });
  return results;
}
