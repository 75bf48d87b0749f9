import { divide } from '../pkg/greet.js';
import { card } from './card.js';

const number = (value) => ({ type: 'number', step: 'any', value });

// The card makes this call inside `try`, and shows what it catches.
card('divide', { a: number(12), b: number(0) }, (a, b) =>
  divide(Number(a), Number(b)),
);
