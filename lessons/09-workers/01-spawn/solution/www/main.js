import init, { spawn } from '../pkg/workers.js';

await init();

const number = document.querySelector('#number');
const worker = spawn('www/judge-worker.js');
worker.addEventListener('message', ({ data }) => {
  document.querySelector('#verdict').textContent = data.verdict;
});
number.addEventListener('input', () => worker.postMessage(number.value));
