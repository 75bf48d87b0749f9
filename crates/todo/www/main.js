import init from '../pkg/todo.js';

// A page inside a frame has no address bar of its own.
const showAddress = () =>
  (document.querySelector('#address').value = `/${location.hash}`);
addEventListener('hashchange', showAddress);
showAddress();

// This runs the function marked `start`, and Dioxus takes over <main id="main">.
await init();
