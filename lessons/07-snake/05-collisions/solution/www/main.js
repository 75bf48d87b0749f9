import init, { Game, Status } from '../pkg/snake.js';
import { listen } from './controls.js';
import { SIZE, cellsOf, draw } from './draw.js';

await init();

const $ = (id) => document.getElementById(id);
const canvas = $('board');
const game = new Game(SIZE, SIZE, 2024);
let cells = cellsOf(game.body());
let before = [];
let paused = true;
let owed = 0;
let best = 0;

const isOver = () => game.status !== Status.Playing;
/** The snake speeds up as it grows. */
const stepMs = () => Math.max(160 - 3 * game.score(), 75);

function restart() {
  game.restart();
  [cells, before, owed] = [cellsOf(game.body()), [], 0];
}

function step() {
  game.step();
  if (game.status !== Status.Lost)
    [cells, before] = [cellsOf(game.body()), cells];
  best = Math.max(best, game.score());
}

function message() {
  if (game.status === Status.Won) return 'You filled the board!';
  if (isOver()) return 'Game over. Tap or press Space';
  if (!paused) return '';
  if (document.activeElement !== canvas) return 'Click or tap to play';
  return before.length > 0 ? 'Paused' : 'Steer to start';
}

/** Text that is already right is left alone, or a screen reader would say it on every frame. */
function write(id, text) {
  if ($(id).textContent !== String(text)) $(id).textContent = text;
}

function show() {
  const gliding = before.length > 0 && !isOver();
  draw(canvas, {
    cells,
    before,
    progress: gliding ? owed / stepMs() : 1,
    apple: game.apple(),
    lost: game.status === Status.Lost,
    walls: true,
  });
  write('message', message());
  write('pause', paused ? 'Play' : 'Pause');
  write('score', game.score());
  write('best', best);
}

function play() {
  if (isOver()) restart();
  paused = false;
}

listen(canvas, {
  tap: play,
  toggle: () => (paused || isOver() ? play() : (paused = true)),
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
