import init, { depths, zeros } from '../pkg/example.js';

const { memory } = await init();
const view = new Uint8Array(memory.buffer, depths(), 3);
zeros(1_000_000);
console.log([...view]);
