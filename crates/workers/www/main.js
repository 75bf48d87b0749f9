import init, { spawn } from '../pkg/workers.js';
import { explore } from './explorer.js';

await init();

const number = document.querySelector('#number');
const worker = spawn('www/judge-worker.js');
worker.addEventListener('message', ({ data }) => {
  document.querySelector('#verdict').textContent = data.verdict;
  document.querySelector('#judged').textContent =
    `Whole numbers so far: ${data.judged}`;
});
number.addEventListener('input', () => worker.postMessage(number.value));
worker.postMessage(number.value);

explore();
