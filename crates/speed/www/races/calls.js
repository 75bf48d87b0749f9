import { distance, path_length } from '../../pkg/speed.js';

function inJavaScript(xs, ys) {
  let length = 0;
  for (let i = 1; i < xs.length; i++) {
    const dx = xs[i] - xs[i - 1];
    const dy = ys[i] - ys[i - 1];
    length += Math.sqrt(dx * dx + dy * dy);
  }
  return length;
}

function legByLeg(xs, ys) {
  let length = 0;
  for (let i = 1; i < xs.length; i++) {
    length += distance(xs[i - 1], ys[i - 1], xs[i], ys[i]);
  }
  return length;
}

export const calls = {
  name: 'Calls with numbers',
  prepare() {
    const xs = new Float64Array(200_000).map(Math.random);
    const ys = new Float64Array(200_000).map(Math.random);
    return {
      title: 'The length of a path of 200,000 points',
      // Fractions added in another order may differ in their last digits.
      agree: (a, b) => Math.abs(a - b) < 1e-6,
      contenders: [
        { name: 'JavaScript', run: () => inJavaScript(xs, ys) },
        { name: 'Rust, a call for each leg', run: () => legByLeg(xs, ys) },
        { name: 'Rust, one call', run: () => path_length(xs, ys) },
      ],
    };
  },
};
