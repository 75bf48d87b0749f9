import init, { parse } from '../pkg/example.js';

await init();
console.log(parse('seven'));
