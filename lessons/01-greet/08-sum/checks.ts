import { check, type Random } from '@rockpool/check';

interface Exports {
  sum(numbers: Float64Array): number;
  running_totals(numbers: Float64Array): Float64Array;
}

/** Quarters add up exactly, in whichever order. */
const lists = (random: Random): number[][] => [
  [3, 1, 4],
  ...[0, 1, 5, 30].map((length) => Array.from({ length }, () => random.int(-200, 200) / 4)),
];

const sum = (numbers: number[]): number => numbers.reduce((a, b) => a + b, 0);

export default [
  check('gives the total so far at each place', async (t) => {
    const wasm = await t.module<Exports>();
    for (const list of lists(t.random)) {
      const totals = Float64Array.from(list, (_, at) => sum(list.slice(0, at + 1)));
      t.equal(wasm.running_totals(Float64Array.from(list)), totals);
    }
  }),
  check('sum still adds up a list', async (t) => {
    const wasm = await t.module<Exports>();
    for (const list of lists(t.random)) t.equal(wasm.sum(Float64Array.from(list)), sum(list));
  }),
];
