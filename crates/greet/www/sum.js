import { running_totals, sum } from '../pkg/greet.js';
import { card } from './card.js';

const numbers = { value: '3, 1, 4, 1, 5' };
const parse = (text) => Float64Array.from(text.match(/[^\s,]+/g) ?? []);

card('sum', { numbers }, (text) => sum(parse(text)));
card('running_totals', { numbers }, (text) => running_totals(parse(text)));
