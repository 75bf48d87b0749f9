import init, { greet } from '../pkg/greet.js';

await init();

const name = document.querySelector('#name');
const show = () => {
  document.querySelector('#greeting').textContent = greet(name.value);
};
name.addEventListener('input', show);
show();
