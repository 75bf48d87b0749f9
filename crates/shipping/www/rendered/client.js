import { load } from 'shipping';
import { hydrate } from './view.js';

export async function start(field, address) {
  await load();
  hydrate(field, address);
}
