import { language } from '../pkg/calling_js.js';
import { tile } from './tile.js';

tile('language()', () => language() ?? 'Unknown', { atOnce: true });
