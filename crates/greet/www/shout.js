import * as rust from '../pkg/greet.js';
import { card } from './card.js';

card('shout', { text: { value: 'surf is up' } }, (text) => rust.shout(text));
