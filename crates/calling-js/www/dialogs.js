import { ready, welcome } from '../pkg/calling_js.js';
import { tile } from './tile.js';

tile('ready()', () => ready());
tile('welcome("Ada")', () => welcome('Ada'));
