import init, { add } from '../pkg/example.js';

await init();
console.log(add(1, 2));
