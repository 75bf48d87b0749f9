import init, { title } from '../pkg/example.js';

await init();
console.log(title());
