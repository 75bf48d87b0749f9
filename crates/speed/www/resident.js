import { Picture } from '../pkg/speed.js';
import { pixels } from './studio.js';

let picture;

/** A contender that changes a picture which is already in linear memory. */
export function inPlace(name, memory, change) {
  picture ??= new Picture(pixels().length / 4);
  function view() {
    const address = picture.address();
    return new Uint8ClampedArray(memory.buffer, address, pixels().length);
  }
  return {
    name,
    setup: () => view().set(pixels()),
    run: () => change(picture),
    answer: view,
  };
}
