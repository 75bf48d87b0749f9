import init, { byte, square } from '../pkg/example.js';

await init();
console.log(byte(2.9), byte(257), byte(-1));
console.log(square(3_000_000_000n));
