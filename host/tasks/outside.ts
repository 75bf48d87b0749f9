/** `npm run test:outside [-- file…]`: the slow tests of what must be true outside the playground. */
import { messageOf } from '../../core/errors.ts';
import { exitOnSignals } from '../system/process.ts';
import { showTool } from './show.ts';

exitOnSignals();
const args = ['test', '--config', 'e2e/outside', ...process.argv.slice(2)];
await showTool('@playwright/test/cli.js', ...args).catch((error: unknown) => {
  console.error(messageOf(error));
  process.exitCode = 1;
});
