/** The worker in which tools run. The same script serves browsers and Node. */
import { collectSoon } from './collection.ts';
import type { JobMessage } from './job.ts';
import { JobRunner } from './run-job.ts';
import { serve } from './serve.ts';

const runner = new JobRunner();

serve<JobMessage>((message, client) => {
  client.postMessage(runner.run(message));
  collectSoon();
});
