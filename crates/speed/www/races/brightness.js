import { brighten } from '../../pkg/speed.js';
import { onCopy, preview } from '../studio.js';

export const AMOUNT = 60;

/** A `Uint8ClampedArray` stops at 0 and 255 by itself. */
export function inJavaScript(pixels) {
  for (let i = 0; i < pixels.length; i += 4) {
    pixels[i] += AMOUNT;
    pixels[i + 1] += AMOUNT;
    pixels[i + 2] += AMOUNT;
  }
}

const inRust = (pixels) => brighten(pixels, AMOUNT);

export const brightness = {
  name: 'Brightness',
  show: () => preview(inRust),
  prepare: () => ({
    title: 'Brightening 1920 × 1080 pixels',
    contenders: [onCopy('JavaScript', inJavaScript), onCopy('Rust', inRust)],
  }),
};
