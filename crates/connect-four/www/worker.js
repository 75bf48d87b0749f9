// This runs on a thread of its own, with its own instance of the module.
import init, { advise } from '../pkg/connect_four.js';

const ready = init();

addEventListener('message', async ({ data: { id, moves, level, seed } }) => {
  await ready;
  const advice = advise(moves, level, seed);
  postMessage({ id, column: advice.column, score: advice.score });
  advice.free();
});
