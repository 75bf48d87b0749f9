import { type_out } from '../pkg/calling_js.js';
import { tile } from './tile.js';

const text = 'Rust calling. Come in, JS!';

tile('await type_out(text, 80, show)', (show) => type_out(text, 80, show), {
  atOnce: true,
  wide: true,
});
