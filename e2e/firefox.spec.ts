/** The main path in a stock Firefox, which Playwright cannot drive. Its frames share the page's thread. */
import puppeteer from 'puppeteer-core';
import which from 'which';
import { ensureSystemPackages } from '../host/system/apt.ts';
import { greet, pageRunning, RIGHT, RUST } from './support/course.ts';
import { expect, test } from './support/test.ts';

async function findFirefox() {
  const found = which.sync('firefox', { nothrow: true });
  if (found) return found;
  await ensureSystemPackages(['firefox-esr'], 'The Firefox test');
  return which.sync('firefox-esr');
}

test('Firefox solves a step, and survives endless loops @served', async ({ site }) => {
  test.slow();
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: await findFirefox(),
    defaultViewport: { width: 1440, height: 900 },
  });
  try {
    const page = await browser.newPage();
    const shows = (selector, text) =>
      expect.poll(() => page.$eval(selector, (element) => element.textContent)).toContain(text);
    const write = async (path, text) => {
      await page.locator('.files-menu summary').click();
      await page.locator(`.menu-item::-p-text(${path})`).click();
      await page.waitForSelector('#source :focus');
      await page.keyboard.down('Control');
      await page.keyboard.press('a');
      await page.keyboard.up('Control');
      // On one line, and with every bracket closed, what is typed is what the editor holds.
      await page.keyboard.type(text.replace(/\s*\n\s*/g, ' '));
    };

    await page.goto(`${site.url}greet/hello/`);
    await page.waitForSelector('rock-workbench[data-ready]', { timeout: 0 });
    await shows('#panel-checks', 'Your task');

    await write(RUST, greet('loop { std::hint::black_box(name); }'));
    await shows('.cover', 'Look for a loop that never ends');
    await write(RUST, RIGHT);
    await shows('#panel-checks', 'Step passed');

    await write('index.html', pageRunning('for (;;);'));
    await shows('.cover', 'Look for a loop that never ends');
    await page.reload();
    await shows('#source', 'concat');
    await shows('.cover', 'hung the last time it ran');
  } finally {
    await browser.close();
  }
});
