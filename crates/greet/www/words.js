import { count_words } from '../pkg/greet.js';
import { card } from './card.js';

card(
  'count_words',
  { text: { value: 'Fish & chips – by the sea' } },
  count_words,
);
