import { vowels, vowels_by_line } from '../../pkg/speed.js';

const IS_VOWEL = new Uint8Array(2 ** 16);
for (const vowel of 'aeiou') IS_VOWEL[vowel.charCodeAt(0)] = 1;

function inJavaScript(words) {
  const counts = new Uint32Array(words.length);
  for (let i = 0; i < words.length; i++) {
    const word = words[i];
    let count = 0;
    for (let at = 0; at < word.length; at++)
      count += IS_VOWEL[word.charCodeAt(at)];
    counts[i] = count;
  }
  return counts;
}

function wordByWord(words) {
  const counts = new Uint32Array(words.length);
  for (let i = 0; i < words.length; i++) counts[i] = vowels(words[i]);
  return counts;
}

export const strings = {
  name: 'Calls with strings',
  prepare() {
    const sample = ['crab', 'anemone', 'limpet', 'étoile', 'seaweed', 'blenny'];
    const words = Array.from(
      { length: 50_000 },
      () => sample[Math.floor(Math.random() * sample.length)],
    );
    return {
      title: 'The vowels in each of 50,000 words',
      contenders: [
        { name: 'JavaScript', run: () => inJavaScript(words) },
        { name: 'Rust, a call for each word', run: () => wordByWord(words) },
        { name: 'Rust, one call', run: () => vowels_by_line(words.join('\n')) },
      ],
    };
  },
};
