import { roll } from '../pkg/calling_js.js';
import { tile } from './tile.js';

const rollFive = () => Array.from({ length: 5 }, () => roll(6)).join(' · ');

tile('roll(6), five times', rollFive, { atOnce: true });
