import { dive } from '../pkg/calling_js.js';
import { tile } from './tile.js';

tile('dive(40)', () => {
  dive(40);
  return 'See the console';
});
