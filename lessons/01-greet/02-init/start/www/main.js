import init, { greet } from '../pkg/greet.js';

// TODO: wait until the module is ready.
init();

const name = document.querySelector('#name');
const greeting = document.querySelector('#greeting');

function show() {
  greeting.textContent = greet(name.value);
}

name.addEventListener('input', show);
show();
