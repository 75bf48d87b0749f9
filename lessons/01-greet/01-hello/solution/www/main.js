import init, { greet } from '../pkg/greet.js';

await init();

const name = document.querySelector('#name');
const greeting = document.querySelector('#greeting');

function show() {
  greeting.textContent = greet(name.value);
}

name.addEventListener('input', show);
show();
