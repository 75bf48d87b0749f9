import init, { Judge } from '../pkg/workers.js';

// No `await` here: a message that comes before there is a listener is lost.
const ready = init().then(() => new Judge());

self.onmessage = async ({ data }) => {
  const judge = await ready;
  self.postMessage({ verdict: judge.judge(data), judged: judge.judged });
};
