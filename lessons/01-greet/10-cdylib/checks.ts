import { check } from '@rockpool/check';

export default [
  check('the crate builds a module that JavaScript can load', async (t) => {
    const wasm = await t.module<{ greet(name: string): string }>();
    t.equal(wasm.greet('Cargo'), 'Hello, Cargo!');
  }),
];
