import init, { add, half } from '../pkg/example.js';

await init();
console.log(half(add(2, 4)));
