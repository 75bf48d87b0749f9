import { bill } from '../pkg/calling_js.js';
import { tile } from './tile.js';

const prices = Float64Array.of(1.1, 2.2);

tile('bill(prices, "GBP")', () => bill(prices, 'GBP'), { atOnce: true });
