import { check } from '@rockpool/check';

export default [
  check('measuring again takes no more memory', async (t) => {
    const page = await t.page();
    const size = (): number => t.memory().buffer.byteLength;
    await page.click('#storm button');
    const before = size();
    for (let press = 0; press < 6; press++) await page.click('#storm button');
    t.ok(size() === before, {
      summary: 'Each press leaves a storm behind in Rust’s memory.',
      called: 'six more presses of "Measure a storm"',
      expected: `${before} bytes of memory, as after the first`,
      received: `${size()} bytes`,
    });
  }),
  check('the storm is still measured', async (t) => {
    const page = await t.page();
    await page.click('#storm button');
    const text = page.text('#storm output');
    t.ok(/Peak: [01]\.\d\d/.test(text), {
      summary: 'The page should show the peak.',
      received: text,
    });
  }),
];
