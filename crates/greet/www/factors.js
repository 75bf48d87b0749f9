import { factors } from '../pkg/greet.js';
import { card } from './card.js';

const n = { type: 'number', min: 0, max: 1e12, value: 360 };

card('factors', { n }, (text) => factors(BigInt(text)));
