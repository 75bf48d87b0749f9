export function percentile(values: number[], fraction: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.max(Math.ceil(sorted.length * fraction) - 1, 0)] ?? NaN;
}

export const median = (values: number[]): number => percentile(values, 0.5);

/** Milliseconds. */
export async function timed(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export function figure(label: string, value: number, unit: string): void {
  const text = value.toLocaleString('en-GB', { maximumSignificantDigits: value < 1000 ? 3 : 4 });
  console.log(`  ${label.padEnd(60)}${text.padStart(12)} ${unit}`);
}

/** Prints a figure beside its target. A miss makes the run exit with 1. */
export function target(
  label: string,
  value: number,
  unit: string,
  bound: { atLeast: number } | { atMost: number },
): void {
  const met = 'atLeast' in bound ? value >= bound.atLeast : value <= bound.atMost;
  const wanted = 'atLeast' in bound ? `at least ${bound.atLeast}` : `at most ${bound.atMost}`;
  figure(label, value, `${unit} (${wanted}: ${met ? 'met' : 'MISSED'})`);
  if (!met) process.exitCode = 1;
}
