import init, { evens, flip } from '../pkg/example.js';

await init();
console.log(evens(Int32Array.of(1, 2, 3, 4)));
const bytes = Uint8Array.of(1, 2, 3);
flip(bytes);
console.log(bytes);
