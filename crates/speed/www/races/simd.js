import { inPlace } from '../resident.js';
import { onCopy, preview } from '../studio.js';
import { AMOUNT, inJavaScript } from './brightness.js';

const withSimd = (memory) =>
  inPlace('Rust with SIMD', memory, (picture) =>
    picture.brighten_with_simd(AMOUNT),
  );

export const simd = {
  name: 'Brightness with SIMD',
  show: (memory) =>
    preview((pixels) => {
      const { setup, run, answer } = withSimd(memory);
      setup();
      run();
      pixels.set(answer());
    }),
  prepare: (_, memory) => ({
    title: 'Brightening 1920 × 1080 pixels in place',
    contenders: [
      onCopy('JavaScript', inJavaScript),
      inPlace('Rust', memory, (picture) => picture.brighten(AMOUNT)),
      withSimd(memory),
    ],
  }),
};
