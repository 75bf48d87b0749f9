/** The figures of a chart, and its verdict, in words. */
export interface Bar {
  name: string;
  /** Left out for a contender that did not run. */
  value?: number;
  low?: number;
  high?: number;
  note?: string;
}

export interface Scale {
  /** `ms`, `bytes`, or any other text, such as `steps/s`. */
  unit: string;
  /** `lower` unless given. */
  better?: 'lower' | 'higher';
}

export type Scored = Bar & { value: number };

/** Closer than this is a draw, whatever the spread. */
const DRAW = 1.05;

const rounded = (value: number, digits = 3): string =>
  value.toLocaleString('en-GB', { maximumSignificantDigits: digits });

export function amount(value: number, unit: string): string {
  if (unit === 'bytes') return `${value.toLocaleString('en-GB')} bytes`;
  if (unit === 'ms' && value >= 1000) return `${rounded(value / 1000)} s`;
  if (unit === 'ms' && value < 0.1) return `${rounded(value * 1000)} µs`;
  return value >= 1e6 ? `${rounded(value / 1e6)} million ${unit}` : `${rounded(value)} ${unit}`;
}

/** The bars that have a value, the best first. */
export function ranked(bars: Bar[], { better }: Scale): Scored[] {
  const scored = bars.filter((bar): bar is Scored => bar.value !== undefined);
  return scored.sort((a, b) => (better === 'higher' ? b.value - a.value : a.value - b.value));
}

const ratio = (a: Scored, b: Scored): number => Math.max(a.value / b.value, b.value / a.value);

export function times(a: Scored, b: Scored): string {
  return `${rounded(ratio(a, b), ratio(a, b) < 10 ? 2 : 3)}×`;
}

/** Timings are a draw when they are very near, or each median lies within the other's range. */
export function isDraw(a: Scored, b: Scored): boolean {
  if (a.low === undefined) return a.value === b.value;
  const within = ({ value }: Scored, { low = NaN, high = NaN }: Scored): boolean =>
    value >= low && value <= high;
  return ratio(a, b) < DRAW || (within(a, b) && within(b, a));
}

export function verdict([best, second, ...rest]: Scored[], { unit }: Scale): string {
  if (!best || !second) return '';
  if (isDraw(best, second)) return `Too close to call between ${best.name} and ${second.name}.`;
  const last = rest.at(-1) ?? second;
  if (unit === 'bytes') {
    const saved = Math.round((1 - best.value / last.value) * 100);
    return `${best.name} is the smallest: ${saved}% less than the largest.`;
  }
  const andLast = last === second ? '' : `, and ${times(best, last)} as fast as ${last.name}`;
  return `${best.name} wins: ${times(best, second)} as fast as ${second.name}${andLast}.`;
}
