import { check } from '@rockpool/check';

interface Exports {
  add(a: number, b: number): number;
}

const MAX = 2 ** 31 - 1;
const MIN = -(2 ** 31);

export default [
  check('adds', async (t) => {
    const wasm = await t.module<Exports>();
    for (let round = 0; round < 50; round++) {
      const [a, b] = [t.random.int(-999, 999), t.random.int(-999, 999)];
      t.equal(wasm.add(a, b), a + b);
    }
  }),
  check('stops at the edges', async (t) => {
    const wasm = await t.module<Exports>();
    t.equal(wasm.add(MAX, 1), MAX);
    t.equal(wasm.add(MIN, -1), MIN);
    for (let round = 0; round < 200; round++) {
      const [a, b] = [t.random.int(MIN, MAX), t.random.int(MIN, MAX)];
      t.equal(wasm.add(a, b), Math.min(Math.max(a + b, MIN), MAX));
    }
  }),
];
