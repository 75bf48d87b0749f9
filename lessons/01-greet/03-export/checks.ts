import { check } from '@rockpool/check';
import { someWords } from '../inputs.ts';

export default [
  check('JavaScript can call shout', async (t) => {
    const wasm = await t.module<{ shout(text: string): string }>();
    for (const text of ['ahoy', 'café', someWords(t.random, 3).join(' ')]) {
      t.equal(wasm.shout(text), `${text.toUpperCase()}!`);
    }
  }),
];
