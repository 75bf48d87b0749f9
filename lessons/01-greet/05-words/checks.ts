import { check } from '@rockpool/check';
import { someWords } from '../inputs.ts';

interface Exports {
  count_words(text: string): number;
}

export default [
  check('counts words', async (t) => {
    const wasm = await t.module<Exports>();
    t.equal(wasm.count_words('low tide'), 2);
    t.equal(wasm.count_words(''), 0);
    for (const gap of [' ', '   ', '\n', '\t']) {
      const count = t.random.int(2, 9);
      t.equal(wasm.count_words(someWords(t.random, count).join(gap) + gap), count);
    }
  }),
  check('skips punctuation that stands alone', async (t) => {
    const wasm = await t.module<Exports>();
    t.equal(wasm.count_words('fish & chips'), 2);
    t.equal(wasm.count_words("It's a crab ... no, 2 crabs!"), 6);
    t.equal(wasm.count_words('море – 海'), 2);
    for (const mark of ['-', '?!', '—']) {
      const count = t.random.int(2, 6);
      t.equal(wasm.count_words(someWords(t.random, count).join(` ${mark} `)), count);
    }
  }),
];
