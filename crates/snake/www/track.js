import {
  Game,
  Meter,
  Stopwatch,
  fresh_seed,
  take_allocations,
} from '../pkg/snake.js';
import { SIZE, STEPS, contenders } from './contenders.js';
import { race } from './vendor/race.js';

const $ = (id) => document.getElementById(id);
const rounded = (value) => Math.round(value).toLocaleString('en-GB');

function draw(game) {
  const context = $('track').getContext('2d');
  const body = game.body();
  context.clearRect(0, 0, SIZE, SIZE);
  for (let at = 0; at < body.length; at += 2) {
    if (at % 128 === 0)
      context.fillStyle = `hsl(${105 + (80 * at) / body.length} 62% 60%)`;
    context.fillRect(body[at], body[at + 1], 1, 1);
  }
  const apple = game.apple();
  context.fillStyle = '#ff6b57';
  if (apple) context.fillRect(apple[0], apple[1], 1, 1);
}

async function runRace() {
  $('race').disabled = true;
  try {
    const title = `${rounded(STEPS)} steps on a ${SIZE} × ${SIZE} board`;
    const work = { amount: STEPS, unit: 'steps' };
    await race($('chart'), { title, contenders, work, repeats: 5 });
  } finally {
    $('race').disabled = false;
  }
}

export function showTrack() {
  const game = new Game(SIZE, SIZE, fresh_seed());
  const [meter, stopwatch] = [new Meter(20), Stopwatch.start()];
  if (matchMedia('(prefers-reduced-motion: reduce)').matches)
    $('pace').value = '0';
  $('race').addEventListener('click', runRace);

  requestAnimationFrame(function frame() {
    requestAnimationFrame(frame);
    const gap = stopwatch.lap();
    // The race must have the processor to itself.
    if ($('race').disabled || !$('races').open) return;
    meter.add(gap);
    take_allocations();
    game.run(Number($('pace').value));
    $('figures').textContent = [
      `${rounded(take_allocations())} allocations a frame`,
      `${rounded(1000 / (meter.average() || Infinity))} frames a second`,
      `${rounded(game.score())} apples`,
    ].join('\n');
    draw(game);
  });
}
