import init, { now, render, reply } from '../pkg/workers.js';

const ready = init();

self.onmessage = async ({ data: { width, height, left, top, pitch } }) => {
  await ready;
  const start = now();
  const pixels = render(width, height, left, top, pitch);
  reply(self, pixels, now() - start);
};
