import init, { first, parse } from '../pkg/example.js';

await init();
console.log(first('crab'), first(''));
try {
  parse('seven');
} catch (error) {
  console.log(error.message);
}
