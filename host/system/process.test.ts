import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { run } from './process.ts';
import { SharedWork } from './shared-work.ts';

const shell = (script) => ({ file: 'sh', args: ['-c', script] });
const isRunning = (pid) =>
  existsSync(`/proc/${pid}`) && !/\) [ZX] /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));

test('cancelling ends the program and its children', async () => {
  const controller = new AbortController();
  let child;
  const running = run(shell('sleep 600 & echo $! >&2; wait'), {
    signal: controller.signal,
    onStderr: (text) => {
      child = Number(text);
      expect(isRunning(child)).toBe(true);
      controller.abort();
    },
  });
  await expect(running).rejects.toMatchObject({ name: 'AbortError' });
  await expect.poll(() => isRunning(child)).toBe(false);
});

test('time and output are capped', async () => {
  expect(await run(shell('sleep 600'), { seconds: 0.05 })).toMatchObject({ exceeded: 'time' });
  const flood = await run(shell('yes'), { outputBytes: 100_000 });
  expect(flood.exceeded).toBe('output');
  expect(flood.stdout.length).toBeLessThanOrEqual(100_000);
});

test('shared work runs once, and ends only when its last caller leaves', async () => {
  const shared = new SharedWork();
  const signals = [];
  const work = (signal) => (signals.push(signal), new Promise(() => undefined));
  const [first, second] = [new AbortController(), new AbortController()];
  const results = [shared.join('key', work, first.signal), shared.join('key', work, second.signal)];
  expect(signals).toHaveLength(1);

  first.abort();
  await expect(results[0]).rejects.toThrow();
  await new Promise((next) => setTimeout(next));
  expect(signals[0].aborted).toBe(false);
  second.abort();
  await expect(results[1]).rejects.toThrow();
  await expect.poll(() => signals[0].aborted).toBe(true);
});
