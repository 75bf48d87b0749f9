import init, { double } from '../pkg/example.js';

await init();
console.log(double(21n));
