import init, { depths, zeros } from '../pkg/example.js';

const { memory } = await init();
zeros(1_000_000);
const view = new Uint8Array(memory.buffer, depths(), 3);
console.log([...view]);
