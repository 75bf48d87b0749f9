/** Bytes as a picture. */
export type Cells = 'bytes' | 'bits' | 'pixels';

const BYTES_PER_CELL: Record<Cells, number> = { bytes: 1, bits: 1 / 8, pixels: 4 };
const LIT = [90, 209, 200];

export const bytesFor = (cells: Cells, count: number): number =>
  Math.ceil(count * BYTES_PER_CELL[cells]);

/** RGBA for `count` cells. A zero is clear, and the largest byte is the brightest. */
export function gridPixels(
  bytes: Uint8Array,
  cells: Cells,
  count: number,
): Uint8ClampedArray<ArrayBuffer> {
  const pixels = new Uint8ClampedArray(count * 4);
  if (cells === 'pixels') {
    pixels.set(bytes.subarray(0, pixels.length));
    return pixels;
  }
  const largest = cells === 'bits' ? 1 : bytes.reduce((most, byte) => Math.max(most, byte), 1);
  for (let at = 0; at < count; at++) {
    // WebAssembly is little-endian, so this is also the order of the bits in a u32 or a u64.
    const value = cells === 'bits' ? ((bytes[at >> 3] ?? 0) >> (at & 7)) & 1 : (bytes[at] ?? 0);
    if (value === 0) continue;
    pixels.set(LIT, at * 4);
    pixels[at * 4 + 3] = 150 + (105 * value) / largest;
  }
  return pixels;
}
