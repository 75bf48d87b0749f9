import init, { measure } from '../pkg/example.js';

await init();
const text = 'é🦀';
console.log(measure(text));
console.log(`${text.length} units`);
