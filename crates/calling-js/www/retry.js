import { retry } from '../pkg/calling_js.js';
import { tile } from './tile.js';

function goFishing(show) {
  let casts = 0;
  async function cast() {
    show(`🎣 Cast ${++casts}…`);
    await new Promise((resolve) => setTimeout(resolve, 700));
    if (casts < 3) throw new Error('Not a nibble');
    return `🐟 Caught on cast ${casts}`;
  }
  return retry(5, cast);
}

tile('await retry(5, cast)', goFishing, { atOnce: true });
