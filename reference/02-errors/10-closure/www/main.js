import init, { remind } from '../pkg/example.js';

await init();
remind();
