import { fibonacci } from '../pkg/greet.js';
import { card } from './card.js';

const n = { type: 'number', min: 0, max: 93, value: 90 };

card('fibonacci', { n }, (text) => fibonacci(Number(text)));
