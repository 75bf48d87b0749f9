import { check } from '@rockpool/check';

interface Exports {
  factors(n: bigint): BigUint64Array;
}

const PRIMES = [2n, 3n, 5n, 7n, 11n, 13n, 97n, 101n, 7919n];

const product = (primes: bigint[]): bigint => primes.reduce((a, b) => a * b, 1n);

export default [
  check('finds the prime factors', async (t) => {
    const wasm = await t.module<Exports>();
    const drawn = Array.from({ length: 30 }, () =>
      Array.from({ length: t.random.int(1, 4) }, () => t.random.pick(PRIMES)),
    );
    for (const primes of [[2n, 2n, 2n, 3n, 3n, 5n], [97n], [7n, 7n], [], ...drawn]) {
      t.equal(wasm.factors(product(primes)), BigUint64Array.from(primes).sort());
    }
  }),
  check('is exact for the largest numbers', async (t) => {
    const wasm = await t.module<Exports>();
    for (const primes of [Array<bigint>(40).fill(3n), [7919n, 7919n, 104729n, 104729n]]) {
      t.equal(wasm.factors(product(primes)), BigUint64Array.from(primes));
    }
  }),
  check('throws for zero', async (t) => {
    const wasm = await t.module<Exports>();
    await t.throws(() => wasm.factors(0n));
  }),
];
