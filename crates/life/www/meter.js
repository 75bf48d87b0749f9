import { control, randomise } from './controls.js';

const milliseconds = (ms) => (ms < 0.01 ? '<0.01 ms' : `${ms.toFixed(2)} ms`);

/** Shows where the time of a frame goes, averaged over each half second. */
export function addMeter(game) {
  const meter = document.querySelector('#meter');
  let since, frames, ticking, drawing;
  function restart() {
    since = performance.now();
    frames = ticking = drawing = 0;
  }
  restart();

  game.onFrame = (tick, draw) => {
    frames++;
    ticking += tick;
    drawing += draw;
    const seconds = (performance.now() - since) / 1000;
    if (seconds < 0.5) return;
    const each = (total) => milliseconds(total / frames);
    const rate = Math.round(frames / seconds);
    meter.textContent = `${rate} fps · tick ${each(ticking)} · draw ${each(drawing)}`;
    restart();
  };

  control('#size', ({ value }) => {
    game.resize(...value.split(' × ').map(Number));
    randomise(game);
    restart();
  });
}
