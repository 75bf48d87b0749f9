import init, { Counter } from '../pkg/example.js';

await init();
const counter = new Counter(41);
counter.bump();
console.log(counter.count);
counter.free();
