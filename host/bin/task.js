// The way in for the maintainers' npm scripts, which set up all they need.
import { runSource } from './packages.js';

const [task] = process.argv.splice(2, 1);
await runSource(task === 'bench' ? 'bench/index.ts' : `host/tasks/${task}.ts`);
