import { load } from './load.js';
import { showFile } from './sections.js';

const { memory, paint } = await load('www/ripples.wasm');

const canvas = document.querySelector('canvas');
const button = document.querySelector('button');
const { width, height } = canvas;
// This memory never grows, so one view of it lasts.
const pixels = new Uint8ClampedArray(memory.buffer, 0, width * height * 4);
const image = new ImageData(pixels, width);

let [x, y, time, last] = [170, 60, 0, 0];
let playing;

function draw() {
  paint(x, y, time);
  canvas.getContext('2d').putImageData(image, 0, 0);
}

function setPlaying(value) {
  playing = value;
  button.textContent = playing ? 'Pause' : 'Play';
}

function frame(now) {
  if (playing) {
    time += (now - last) / 6;
    draw();
  }
  last = now;
  requestAnimationFrame(frame);
}

button.addEventListener('click', () => setPlaying(!playing));
canvas.addEventListener('pointermove', ({ offsetX, offsetY }) => {
  x = (offsetX / canvas.clientWidth) * width;
  y = (offsetY / canvas.clientHeight) * height;
  if (!playing) draw();
});
setPlaying(!matchMedia('(prefers-reduced-motion)').matches);
draw();
requestAnimationFrame(frame);
await showFile('www/ripples.wasm');
