import init, { add } from '../pkg/example.js';

init();
console.log(add(1, 2));
