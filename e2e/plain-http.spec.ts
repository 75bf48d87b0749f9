import { hello, pageSaying, RUST } from './support/course.ts';
import { expect, test } from './support/test.ts';

test('the site works where there is no secure context @static', async ({ bench, page, site }) => {
  // As on a classroom's network. The name is answered here, from the test's own server.
  const { origin } = new URL(site.url);
  const lan = 'http://classroom.test';
  await page.context().route(`${lan}/**`, async (route) => {
    const url = route.request().url().replace(lan, origin);
    await route.fulfill({ response: await route.fetch({ url }) });
  });
  await bench.open(site.url.replace(origin, lan) + hello.id);
  expect(await page.evaluate(() => isSecureContext)).toBe(false);

  await bench.write(RUST, hello.solution[RUST]);
  await expect(bench.checks).toContainText('prebuilt module passes');
  await bench.write('index.html', pageSaying('plain'));
  await expect(bench.program.locator('#out')).toHaveText('plain');
  await bench.more('Share as a link…');
  await bench.button('Copy the link').click();
  await expect(page.getByRole('dialog')).toContainText('copy it from the box');
  await page.context().unrouteAll({ behavior: 'ignoreErrors' });
});
