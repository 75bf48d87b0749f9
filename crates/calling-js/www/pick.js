import { pick } from '../pkg/calling_js.js';
import { tile } from './tile.js';

const creatures = [
  { name: 'Crab', picture: '🦀' },
  { name: 'Octopus', picture: '🐙' },
  { name: 'Prawn', picture: '🦐' },
  { name: 'Pufferfish', picture: '🐡' },
  { name: 'Whelk', picture: '🐚' },
];

function meet() {
  const { name, picture } = pick(creatures);
  return `${picture} ${name}`;
}

tile('pick(creatures)', meet, { atOnce: true });
