import { check } from '@rockpool/check';

export default [
  check('every click makes a wave', async (t) => {
    const page = await t.page();
    for (let waves = 1; waves <= 4; waves++) {
      await page.click('#wave');
      t.equal(
        page.text('#status'),
        `Waves so far: ${waves}`,
        `click number ${waves} on the button`,
      );
    }
  }),
];
