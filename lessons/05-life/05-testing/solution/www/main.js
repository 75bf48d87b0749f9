import { FAULTS, runTests, testCount } from './runner.js';

const output = document.querySelector('#output');
output.className = 'report';

if (testCount === 0) {
  output.textContent =
    'This build has no tests. In a terminal, run: wasm-pack test --node';
} else {
  const { passed, report } = await runTests();
  for (const fault of passed ? FAULTS : []) {
    const missed = (await runTests(fault)).passed;
    const item = document.createElement('li');
    item.className = missed ? 'error' : '';
    item.textContent = `${missed ? '✗ Missed' : '✓ Caught'}: a tick that ${fault}`;
    document.querySelector('#faults').append(item);
  }
  output.textContent = report;
}
