import { install } from '@sinonjs/fake-timers';
import type { Clock } from '../../../core/check/index.ts';

const FRAME_MS = 16;

const realTimeout = setTimeout.bind(globalThis);

export const sleep = (ms: number): Promise<void> => new Promise((done) => realTimeout(done, ms));

const { port1, port2 } = new MessageChannel();
const settling: (() => void)[] = [];
port1.onmessage = () => settling.shift()?.();

/** Lets promises and queued events run. Unlike a timer, a message is never held back. */
export function settle(): Promise<void> {
  port2.postMessage(null);
  return new Promise((done) => settling.push(done));
}

export function fakeClock(): Clock {
  const timers = install({
    now: Date.UTC(2030, 0, 1),
    toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'Date'],
  });
  // Kept apart from the library's clock, which drops fractions of a millisecond.
  let now = 0;
  // The object itself stays, since web-sys asks whether it is a `Performance`.
  performance.now = () => now;

  // The library's animation frames come only every 16 ms, and games must be tried at other rates.
  const callbacks = new Map<number, FrameRequestCallback>();
  let requests = 0;
  let lastFrame = 0;
  window.requestAnimationFrame = (callback) => (callbacks.set(++requests, callback), requests);
  window.cancelAnimationFrame = (id) => callbacks.delete(id);

  const pass = async (ms: number, draw: boolean): Promise<void> => {
    now += ms;
    timers.tick(ms);
    if (draw) lastFrame = now;
    for (const [id, callback] of draw ? [...callbacks] : []) {
      if (callbacks.delete(id)) callback(performance.now());
    }
    await settle();
  };
  return {
    async advance(ms) {
      const end = now + ms;
      while (lastFrame + FRAME_MS <= end) await pass(Math.max(lastFrame + FRAME_MS - now, 0), true);
      await pass(end - now, false);
    },
    async frames(count, gap = FRAME_MS) {
      for (let frame = 0; frame < count; frame++) await pass(gap, true);
    },
  };
}
