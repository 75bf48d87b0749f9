import { add } from '../pkg/greet.js';
import { card } from './card.js';

const number = { type: 'number', step: 'any', value: 2_000_000_000 };

card('add', { a: number, b: number }, (a, b) => add(Number(a), Number(b)));
