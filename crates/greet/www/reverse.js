import { reverse } from '../pkg/greet.js';
import { card } from './card.js';

card('reverse', { text: { value: 'stressed café 🦀' } }, reverse);
