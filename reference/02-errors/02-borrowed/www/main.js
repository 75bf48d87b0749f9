import init, { tidy } from '../pkg/example.js';

await init();
console.log(tidy(' crab '));
