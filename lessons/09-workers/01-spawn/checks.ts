import { check } from '@rockpool/check';
import { pester, type Verdict } from '../talk.ts';

export default [
  check('starts a worker that can import the module', async (t) => {
    const wasm = await t.module<{ spawn(url: string): Worker }>();
    const worker = wasm.spawn('www/judge-worker.js');
    let answer: Verdict | undefined;
    worker.onmessage = ({ data }: MessageEvent<Verdict>) => (answer = data);
    const { verdict } = await pester(
      t,
      () => worker.postMessage('417'),
      () => answer,
      'the worker to answer',
    );
    t.ok(verdict.includes('417'), {
      summary: 'The answer should mention what was sent.',
      received: verdict,
    });
  }),
];
