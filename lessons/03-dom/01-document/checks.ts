import { check } from '@rockpool/check';
import { someText } from '../pool.ts';

export default [
  check('reads the title of this page', async (t) => {
    const wasm = await t.module<{ page_title(): string }>();
    for (const title of ['Low tide', someText(t), someText(t)]) {
      document.title = title;
      t.equal(wasm.page_title(), title, `page_title(), on a page with the title "${title}"`);
    }
  }),
];
