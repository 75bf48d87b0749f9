import { greet, RUST } from './support/course.ts';
import { expect, test } from './support/test.ts';

test('Format, Clippy and the expansion @served', async ({ bench, page }) => {
  await bench.open();
  await bench.write(RUST, greet('return   name . to_owned( );'));
  await bench.button('Format').click();
  await expect(bench.code).toContainText('return name.to_owned();');

  await bench.more('Ask Clippy for advice');
  await expect(bench.problems).toContainText('clippy::needless_return');

  await bench.more('Expand #[wasm_bindgen]');
  await expect(page.getByRole('dialog')).toContainText('export_name = "greet');
  await page.keyboard.press('Escape');

  await bench.write(RUST, greet('let = ;'));
  await page.keyboard.press('Shift+Alt+F');
  await expect(page.locator('[data-notice=tool]')).toContainText('does not parse');
  await expect(bench.code).toContainText('let = ;');
});

test('a missing tool takes only its own button away @served', async ({ bench, page }) => {
  await page.route('**/api/health', async (route) => {
    const health = await (await route.fetch()).json();
    await route.fulfill({ json: { ...health, tools: ['clippy', 'expand'] } });
  });
  await bench.open();
  await page.locator('.actions summary').click();
  await expect(bench.button('Ask Clippy for advice')).toBeVisible();
  await expect(bench.button('Format')).toBeHidden();
  await page.unrouteAll({ behavior: 'ignoreErrors' });
});
