import { surface } from '../pkg/calling_js.js';
import { tile } from './tile.js';

tile('surface(40)', () => `${surface(40)} stops logged`);
