import init from '../pkg/data.js';

await init();

// The cards call Rust as they load, so they come after `init`.
await import('./cards.js');
