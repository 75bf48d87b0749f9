import { hello, pageSaying, RIGHT, RUST, second } from './support/course.ts';
import { expect, test } from './support/test.ts';

test('Rust edits are kept but not passed off as run @static', async ({ bench, page }) => {
  await bench.open();
  await expect(page.locator('.compiler-note')).toContainText('npm start');
  await bench.write(RUST, RIGHT);
  await expect(bench.origin).toHaveText('The prebuilt starter, without your Rust edits');
  await expect(bench.checks).toContainText('cannot be run or checked');

  await bench.write('index.html', pageSaying('still live'));
  await expect(bench.program.locator('#out')).toHaveText('still live');
  await bench.button('Compare with the solution').click();
  await bench.button('Use the solution').click();
  await expect(bench.origin).toHaveText('The prebuilt solution, which your Rust matches');
  await page.getByRole('tab', { name: 'Checks' }).click();
  await expect(bench.checks).toContainText('prebuilt module passes');
  expect(await bench.stored(`progress:${hello.id}`)).toBeNull();

  await bench.button('Mark as done and go on').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(second.title);
  expect(await bench.stored(`progress:${hello.id}`)).toMatchObject({ state: 'done' });
});

test('a compiler that goes and comes back is noticed @served', async ({ bench, page }) => {
  await bench.open();
  await expect(page.locator('.status')).toHaveText('Compiler ready');
  await page.route('**/api/**', (route) => route.abort());
  await bench.write(RUST, RIGHT);
  await expect(page.locator('.status')).toHaveText('No compiler');
  await expect(bench.origin).toContainText('without your Rust edits');

  await page.unroute('**/api/**');
  await expect(bench.checks).toContainText('Step passed');
  await expect(page.locator('.compiler-note')).toBeHidden();
});

test('a full compiler is asked again @served', async ({ bench, page }) => {
  await bench.open();
  const full = { status: 429, headers: { 'retry-after': '1' }, json: { error: 'Full.' } };
  await page.route('**/api/compile', (route) => route.fulfill(full));
  await bench.write(RUST, RIGHT);
  await expect(page.locator('.status')).toContainText('Trying again');
  await page.unroute('**/api/compile');
  await expect(bench.checks).toContainText('Step passed');
});
