import { repeat } from '../pkg/calling_js.js';
import { tile } from './tile.js';

function makeWaves() {
  const waves = [];
  repeat(3, (index) => waves.push(`🌊${index}`));
  return waves.join(' ');
}

tile('repeat(3, addWave)', makeWaves, { atOnce: true });
