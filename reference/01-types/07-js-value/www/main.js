import init, { or_else } from '../pkg/example.js';

await init();
const crab = { legs: 10 };
console.log(or_else(0, crab) === crab);
