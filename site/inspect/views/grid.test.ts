import { expect, test } from 'vitest';
import { bytesFor, gridPixels } from './grid.ts';

const lit = (pixels) =>
  [...pixels]
    .filter((_, at) => at % 4 === 3)
    .map((alpha) => Number(alpha > 0))
    .join('');

test('a board looks the same in bytes as packed into the bits of a u32', () => {
  const cells = [1, 0, 0, 1, 0, 0, 0, 0, 0, 1];
  const packed = new Uint8Array(Uint32Array.of(0b10_0000_1001).buffer);
  expect(lit(gridPixels(Uint8Array.from(cells), 'bytes', 10))).toBe(cells.join(''));
  expect(lit(gridPixels(packed.subarray(0, bytesFor('bits', 10)), 'bits', 10))).toBe(
    cells.join(''),
  );
});

test('cells past the end of the memory are clear', () => {
  expect(lit(gridPixels(Uint8Array.of(9, 9, 9, 255), 'pixels', 3))).toBe('100');
});
