import { greyscale as inRust } from '../../pkg/speed.js';
import { inPlace } from '../resident.js';
import { onCopy, preview } from '../studio.js';

function inJavaScript(bytes) {
  // A whole pixel at a time, with red in its lowest byte.
  const pixels = new Uint32Array(bytes.buffer);
  for (let i = 0; i < pixels.length; i++) {
    const pixel = pixels[i];
    const red = pixel & 255;
    const green = (pixel >> 8) & 255;
    const blue = (pixel >> 16) & 255;
    const grey = (77 * red + 150 * green + 29 * blue) >> 8;
    pixels[i] = (pixel & 0xff000000) | (grey * 0x010101);
  }
}

export const greyscale = {
  name: 'Greyscale',
  show: () => preview(inRust),
  prepare: (_, memory) => ({
    title: 'Turning 1920 × 1080 pixels grey',
    contenders: [
      onCopy('JavaScript', inJavaScript),
      onCopy('Rust, copied in and out', inRust),
      inPlace('Rust, in place', memory, (picture) => picture.greyscale()),
    ],
  }),
};
