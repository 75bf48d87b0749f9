import init, { crab } from '../pkg/example.js';

await init();
console.log(crab('Ferris').name);
