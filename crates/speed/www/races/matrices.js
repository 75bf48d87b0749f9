import { multiply } from '../../pkg/speed.js';

// JavaScript's arithmetic is 64-bit, so a row is summed fastest in 64 bits.
const sums = new Float64Array(512);

/** The same order of loops as the Rust, which reads memory straight through. */
function inJavaScript(a, b, size) {
  const product = new Float32Array(size * size);
  for (let i = 0; i < size; i++) {
    for (let k = 0; k < size; k++) {
      const factor = a[i * size + k];
      const row = k * size;
      for (let j = 0; j < size; j++) sums[j] += factor * b[row + j];
    }
    for (let j = 0; j < size; j++) {
      product[i * size + j] = sums[j];
      sums[j] = 0;
    }
  }
  return product;
}

export const matrices = {
  name: 'Matrices',
  amounts: { '256 × 256': 256, '512 × 512': 512, '4 × 4': 4 },
  prepare(size) {
    // Small whole numbers, so that no rounding can make the answers differ.
    const digit = () => Math.floor(Math.random() * 10);
    const a = new Float32Array(size * size).map(digit);
    const b = new Float32Array(size * size).map(digit);
    return {
      title: `Multiplying two ${size} × ${size} matrices`,
      contenders: [
        { name: 'JavaScript', run: () => inJavaScript(a, b, size) },
        { name: 'Rust', run: () => multiply(a, b, size) },
      ],
    };
  },
};
