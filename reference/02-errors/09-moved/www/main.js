import init, { crab, pairs } from '../pkg/example.js';

await init();
const ferris = crab();
console.log(pairs(ferris), ferris.legs);
