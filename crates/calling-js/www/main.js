import init from '../pkg/calling_js.js';

await init();

// Some tiles call Rust as they load, so they come after `init`.
await import('./tiles.js');
