import init, { mirror } from '../pkg/example.js';

await init();
console.log(mirror({ x: 3, y: 4 }));
