import { check } from '@rockpool/check';

export default [
  check('fills in the values', async (t) => {
    const wasm = await t.module<{ surface(metres: number): number }>();
    for (const metres of [12, 40, t.random.int(50, 200)]) {
      const expected: string[] = [];
      for (let depth = metres >> 1; depth >= 3; depth >>= 1) {
        expected.push(`Stop ${expected.length + 1} is at ${depth} m`);
      }
      wasm.surface(metres);
      const logged = t.logs.splice(0).map(({ text }) => text);
      t.equal(logged, expected, `surface(${metres}), watching the console`);
    }
  }),
];
