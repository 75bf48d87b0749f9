import init, {
  Edges,
  Game,
  Meter,
  Status,
  Stopwatch,
  fresh_seed,
} from '../pkg/snake.js';
import { listen } from './controls.js';
import { SIZE, cellsOf, draw } from './draw.js';
import { showTrack } from './track.js';

await init();

const $ = (id) => document.getElementById(id);
const canvas = $('board');
const game = new Game(SIZE, SIZE, fresh_seed());
const meter = new Meter(60);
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
  const suggested = $('autopilot').checked ? game.suggest() : undefined;
  if (suggested !== undefined) game.turn(suggested);
  game.step();
  if (game.status !== Status.Lost)
    [cells, before] = [cellsOf(game.body()), cells];
  if (!$('autopilot').checked) best = Math.max(best, game.score());
  else if (isOver()) restart();
}

function message() {
  if (game.status === Status.Won) return 'You filled the board!';
  if (isOver()) return 'Game over. Tap or press Space';
  if ($('autopilot').checked && !paused) return 'Click or tap to play';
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
    walls: game.edges === Edges.Walls,
  });
  write('message', message());
  write('pause', paused ? 'Play' : 'Pause');
  write('score', game.score());
  write('best', best);
  write(
    'meter',
    `${(1000 / (meter.average() || Infinity)).toFixed(1)} frames a second`,
  );
}

/** The player's first move ends the demonstration, and starts a game of their own. */
function takeOver() {
  if (!$('autopilot').checked) return false;
  $('autopilot').checked = false;
  paused = true;
  restart();
  return true;
}

function play() {
  if (takeOver()) return;
  if (isOver()) restart();
  paused = false;
}

listen(canvas, {
  tap: play,
  toggle: () => (paused || isOver() ? play() : (paused = true)),
  turn(direction) {
    takeOver();
    game.turn(direction);
    paused = false;
  },
});
canvas.addEventListener('blur', () => (paused ||= !$('autopilot').checked));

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
  paused = !$('autopilot').checked;
  canvas.focus();
});
$('wrap').addEventListener('change', () => {
  game.edges = $('wrap').checked ? Edges.Wrap : Edges.Walls;
  canvas.focus();
});
$('autopilot').addEventListener('change', () => {
  restart();
  paused = !$('autopilot').checked;
});
$('autopilot').checked = !matchMedia('(prefers-reduced-motion: reduce)')
  .matches;
paused = !$('autopilot').checked;
$('races').addEventListener('toggle', showTrack, { once: true });

show();
const stopwatch = Stopwatch.start();
requestAnimationFrame(function frame() {
  const gap = stopwatch.lap();
  meter.add(gap);
  if (!paused) owed += Math.min(gap, 100);
  while (owed >= stepMs()) {
    owed -= stepMs();
    step();
  }
  show();
  requestAnimationFrame(frame);
});
