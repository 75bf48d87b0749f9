import { afterEach, expect, test, vi } from 'vitest';
import { measure } from './measure.ts';
import { amount, ranked, verdict } from './words.ts';

const run = (contenders, rules = {}, signal = new AbortController().signal) =>
  measure(contenders, rules, signal, () => undefined);

afterEach(() => vi.restoreAllMocks());

test('warm-up and set-up are left out of the times', async () => {
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => now);
  const costs = [900, 500, 30, 20, 70];
  const contender = { name: 'a', setup: () => (now += 1000), run: () => (now += costs.shift()) };
  const [{ times }] = await run([contender], { warmUp: 2, repeats: 3 });
  expect(times).toEqual({ median: 30, low: 20, high: 70, runs: 3 });
});

test('answers are compared as they were, even when they share a buffer', async () => {
  const shared = new Uint8Array(2);
  const results = await run(
    [
      { name: 'absent', unavailable: 'not here', run: () => expect.unreachable() },
      { name: 'first', run: () => shared.fill(1) },
      { name: 'same', run: async () => Uint8Array.of(1, 1) },
      { name: 'other', run: () => shared.fill(2) },
    ],
    { repeats: 1, warmUp: 1 },
  );
  expect(results.map(({ agrees }) => agrees)).toEqual([true, true, true, false]);
  expect(results[0].times).toBeUndefined();
});

test('an aborted race runs nothing more', async () => {
  const contender = { name: 'a', run: vi.fn() };
  await expect(run([contender], {}, AbortSignal.abort())).rejects.toThrow();
  expect(contender.run).not.toHaveBeenCalled();
});

test('the verdict names the winner, or a draw', () => {
  const say = (scale, ...values) => {
    const bars = values.map(([value, low, high], at) => ({ name: 'AB'[at], value, low, high }));
    return verdict(ranked(bars, scale), scale);
  };
  expect(say({ unit: 'ms' }, [30, 29, 31], [10, 9, 11])).toBe('B wins: 3× as fast as A.');
  expect(say({ unit: 'steps/s', better: 'higher' }, [30], [10])).toMatch(/^A wins/);
  expect(say({ unit: 'ms' }, [12, 9, 14], [10, 9, 13])).toMatch(/^Too close/);
  expect(say({ unit: 'bytes' }, [400], [100])).toBe(
    'B is the smallest: 75% less than the largest.',
  );
  expect([0.012, 1500].map((ms) => amount(ms, 'ms'))).toEqual(['12 µs', '1.5 s']);
});
