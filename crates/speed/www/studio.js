import { paintSeascape } from './seascape.js';

const canvas = document.querySelector('canvas');
const { width, height } = canvas;
const context = canvas.getContext('2d', { willReadFrequently: true });
let original;
let effect;

/** The picture's pixels: red, green, blue and alpha for each. */
export function pixels() {
  if (!original) {
    paintSeascape(context, width, height);
    original = context.getImageData(0, 0, width, height);
  }
  return original.data;
}

/** Shows the picture, with `change` made to its right half. */
export function preview(change) {
  effect = change;
  const changed = new ImageData(pixels().slice(), width);
  change(changed.data);
  context.putImageData(original, 0, 0);
  context.putImageData(changed, 0, 0, width / 2, 0, width / 2, height);
}

/** A contender that changes a fresh copy of the picture on each run. */
export function onCopy(name, change) {
  const copy = pixels().slice();
  return {
    name,
    setup: () => copy.set(pixels()),
    run: () => change(copy),
    answer: () => copy,
  };
}

document.querySelector('#file').addEventListener('change', async (event) => {
  const [file] = event.target.files;
  if (!file) return;
  const image = await createImageBitmap(file).catch(() => undefined);
  document.querySelector('#chart').textContent = image
    ? `Press Race to time them on ${file.name}.`
    : `${file.name} is not a picture that this browser can read.`;
  if (!image) return;
  const scale = Math.max(width / image.width, height / image.height);
  const [across, down] = [image.width * scale, image.height * scale];
  context.clearRect(0, 0, width, height);
  context.drawImage(
    image,
    (width - across) / 2,
    (height - down) / 2,
    across,
    down,
  );
  original = context.getImageData(0, 0, width, height);
  preview(effect);
});
