import { disk } from './disk.js';
import { startShell } from './shell.js';

await startShell({
  disk,
  first: 'pebble play --computer\r4\r3',
  examples: [
    'pebble play --computer',
    'pebble greet Ada',
    'pebble copy data/poem.txt data/mine.txt',
  ],
});
