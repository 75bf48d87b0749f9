import { check } from '@rockpool/check';
import { element, openPool, someText } from '../pool.ts';

interface Exports {
  set_text(id: string, text: string): boolean;
}

export default [
  check('sets the text of an element', async (t) => {
    const wasm = await openPool<Exports>(t);
    for (const id of ['status', 'pool', 'status']) {
      const text = someText(t);
      const answer = wasm.set_text(id, text);
      const called = `set_text("${id}", "${text}")`;
      t.equal(element(t, `#${id}`).textContent, text, `${called}, then reading #${id}`);
      t.equal(answer, true, called);
    }
  }),
  check('says so when there is no such element', async (t) => {
    const wasm = await openPool<Exports>(t);
    t.equal(wasm.set_text('kraken', 'Boo'), false);
  }),
];
