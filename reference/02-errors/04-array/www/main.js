import init, { total } from '../pkg/example.js';

await init();
console.log(total([1, 2, 3]));
