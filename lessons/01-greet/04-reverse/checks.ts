import { check } from '@rockpool/check';
import { someWords } from '../inputs.ts';

interface Exports {
  reverse(text: string): string;
}

const reversed = (text: string): string => [...text].reverse().join('');

export default [
  check('reverses plain text', async (t) => {
    const wasm = await t.module<Exports>();
    for (const text of ['stressed', 'a', '', ` ${someWords(t.random, 5).join(' ')}`]) {
      t.equal(wasm.reverse(text), reversed(text));
    }
  }),
  check('keeps every character whole', async (t) => {
    const wasm = await t.module<Exports>();
    for (const text of ['café', 'a 🦀 walks', 'θάλασσα', '潮だまり']) {
      t.equal(wasm.reverse(text), reversed(text));
    }
  }),
];
