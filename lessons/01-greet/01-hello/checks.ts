import { check } from '@rockpool/check';

export default [
  check('greets anyone by name', async (t) => {
    const wasm = await t.module<{ greet(name: string): string }>();
    for (const name of ['Ada', 'Grace', 'Zoë', '', `Crab ${t.random.int(100, 999)}`]) {
      t.equal(wasm.greet(name), `Hello, ${name}!`);
    }
  }),
  check('the page shows the greeting', async (t) => {
    const page = await t.page();
    await page.fill('#name', 'Ferris');
    t.equal(page.text('#greeting'), 'Hello, Ferris!', 'typing "Ferris"');
  }),
];
