import init, { Tide, turn } from '../pkg/example.js';

await init();
const next = turn(Tide.Low);
console.log(next, Tide[next]);
