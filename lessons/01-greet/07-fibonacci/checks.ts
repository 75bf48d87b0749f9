import { check } from '@rockpool/check';

interface Exports {
  fibonacci(n: number): unknown;
}

export default [
  check('returns a BigInt', async (t) => {
    const wasm = await t.module<Exports>();
    t.equal(wasm.fibonacci(10), 55n);
  }),
  check('is exact up to 93', async (t) => {
    const wasm = await t.module<Exports>();
    let [current, next] = [0n, 1n];
    for (let n = 0; n <= 93; n++) {
      t.equal(String(wasm.fibonacci(n)), String(current));
      [current, next] = [next, current + next];
    }
  }),
];
