import { check, type CheckContext } from '@rockpool/check';
import { someText } from '../pool.ts';

async function signed(t: CheckContext, name: string): Promise<Element> {
  const wasm = await t.module<{ sign(bubble: Element, name: string): void }>();
  const bubble = document.createElement('button');
  wasm.sign(bubble, name);
  return bubble;
}

export default [
  check('signs the bubble, with the name in bold', async (t) => {
    for (const name of ['Crab', someText(t)]) {
      const { innerHTML } = await signed(t, name);
      t.equal(innerHTML, `<small>from <b>${name}</b></small>`, `sign(bubble, "${name}")`);
    }
  }),
  check('shows any name as it is written', async (t) => {
    for (const name of ['<i>Eel</i>', 'Salt &amp; Vinegar', '</b><hr>', '"><3']) {
      const { textContent } = await signed(t, name);
      t.ok(textContent === `from ${name}`, {
        summary: 'A reader would not see the name as it was written. Was it read as HTML?',
        called: `sign(bubble, ${JSON.stringify(name)})`,
        expected: `from ${name}`,
        received: textContent,
      });
    }
  }),
];
