import { ask_name } from '../pkg/calling_js.js';
import { tile } from './tile.js';

tile('ask_name()', () => `Hello, ${ask_name()}!`);
