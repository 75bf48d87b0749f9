import AxeBuilder from '@axe-core/playwright';
import type { Locator, Page } from '@playwright/test';
import { greet, hello, pageRunning, RIGHT, RUST, second } from './support/course.ts';
import { expect, test } from './support/test.ts';

const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
const PHONE = { viewport: { width: 390, height: 800 }, hasTouch: true, isMobile: true };

async function expectNoFaults(page: Page) {
  const { violations } = await new AxeBuilder({ page }).withTags(WCAG_22_AA).analyze();
  const faults = violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html}\n${failureSummary}`),
  );
  expect.soft(faults, page.url()).toEqual([]);
}

for (const colorScheme of ['light', 'dark'] as const) {
  test.describe(`in the ${colorScheme} theme @served`, () => {
    test.use({ colorScheme, reducedMotion: 'reduce' });

    test('axe finds no fault on the pages', async ({ page }) => {
      for (const path of ['', 'no/such/page/', 'greet/']) {
        await page.goto(path);
        await expectNoFaults(page);
      }
      await page.getByRole('button', { name: 'Search' }).click();
      await page.getByRole('searchbox').fill('rust');
      await expect(page.locator('.search-results a').first()).toBeVisible();
      await expectNoFaults(page);
    });

    test('axe finds no fault on a step', async ({ bench, page }) => {
      await bench.open();
      await page.getByText('Show a hint').click();
      await expect(bench.checks).toContainText('Your task');
      await expectNoFaults(page);

      const noisy = pageRunning('console.warn("a"); prompt("b"); missing();');
      await bench.write('index.html', noisy.replace('<title>', '<html lang="en"><title>'));
      await expect(bench.console).toContainText('missing');
      await bench.write(RUST, greet('name'));
      await expect(bench.problems).toContainText('E0308');
      await expectNoFaults(page);

      await bench.button('Compare with the solution').click();
      await page.locator('.trail summary').click();
      await expectNoFaults(page);
    });
  });
}

async function tabTo(page: Page, target: Locator) {
  await expect(target).toBeAttached();
  for (let presses = 0; presses < 80; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) return;
    await page.keyboard.press('Tab');
  }
  throw new Error(`Tab never reached ${target}`);
}

test('a step can be finished by keyboard alone @served', async ({ bench, page }) => {
  await bench.open();
  await tabTo(page, page.getByRole('textbox', { name: /Press Escape to leave/ }));
  await expect(page.getByText('Esc leaves the editor')).toBeVisible();
  await bench.paste(RIGHT);
  await page.keyboard.press('Escape');
  await expect(bench.button('Run')).toBeFocused();
  await page.keyboard.press('Enter');
  await tabTo(page, bench.checks.getByRole('link', { name: 'Go on' }));
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(second.title);
  await expect(page.locator('main')).toBeFocused();
});

test.describe('on a 390 px phone @served', () => {
  test.use({ ...PHONE, reducedMotion: 'reduce' });

  test('no page is wider than the screen', async ({ page }) => {
    for (const path of ['', 'greet/', `${hello.id}/`]) {
      await page.goto(path);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), path).toBe(390);
    }
  });

  test('a step can be finished, in either editor', async ({ bench, page }) => {
    await bench.open();
    await expectNoFaults(page);
    await bench.button('Code').tap();
    await bench.write(RUST, RIGHT);
    await expect(bench.checks.getByText('Step passed')).toBeInViewport();
    await expectNoFaults(page);

    await bench.more('Plain text editor');
    await page
      .getByRole('textbox', { name: `Code of ${RUST}` })
      .fill(greet('format!("Hi {name}")'));
    await bench.button('Result').tap();
    await expect(bench.program.getByText(/^Hi /)).toBeVisible();
  });
});
