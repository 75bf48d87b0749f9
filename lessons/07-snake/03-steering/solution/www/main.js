import init, { Game } from '../pkg/snake.js';
import { listen } from './controls.js';
import { SIZE, cellsOf, draw } from './draw.js';

await init();

const $ = (id) => document.getElementById(id);
const canvas = $('board');
let game = new Game(SIZE, SIZE);
let cells = cellsOf(game.body());
let before = [];
let paused = true;
let owed = 0;

const stepMs = () => 200;

function restart() {
  game.free();
  game = new Game(SIZE, SIZE);
  [cells, before, owed] = [cellsOf(game.body()), [], 0];
}

function step() {
  game.step();
  [cells, before] = [cellsOf(game.body()), cells];
  // There are no walls yet, so a snake that wanders off is put back.
  if (cells[0].some((place) => place < -2 || place > SIZE + 1)) restart();
}

function message() {
  if (!paused) return '';
  if (document.activeElement !== canvas) return 'Click or tap to play';
  return before.length > 0 ? 'Paused' : 'Steer to start';
}

/** Text that is already right is left alone, or a screen reader would say it on every frame. */
function write(id, text) {
  if ($(id).textContent !== String(text)) $(id).textContent = text;
}

function show() {
  const gliding = before.length > 0;
  draw(canvas, {
    cells,
    before,
    progress: gliding ? owed / stepMs() : 1,
  });
  write('message', message());
  write('pause', paused ? 'Play' : 'Pause');
}

function play() {
  paused = false;
}

listen(canvas, {
  tap: play,
  toggle: () => (paused ? play() : (paused = true)),
  turn(direction) {
    game.turn(direction);
    paused = false;
  },
});
canvas.addEventListener('blur', () => (paused = true));

// Pressing a control with the pointer must not take the keys from the game, and so pause it.
document
  .querySelector('.row')
  .addEventListener('mousedown', (event) => event.preventDefault());
$('pause').addEventListener('click', () => {
  paused = !paused;
  if (!paused) canvas.focus();
});
$('restart').addEventListener('click', () => {
  restart();
  paused = true;
  canvas.focus();
});

show();
let last;
requestAnimationFrame(function frame(now) {
  const gap = now - (last ?? now);
  last = now;
  if (!paused) owed += Math.min(gap, 100);
  while (owed >= stepMs()) {
    owed -= stepMs();
    step();
  }
  show();
  requestAnimationFrame(frame);
});
