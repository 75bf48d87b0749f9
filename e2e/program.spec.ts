import { pageRunning } from './support/course.ts';
import { expect, test } from './support/test.ts';

test.beforeEach(({ bench }) => bench.open());

test('alerts are shown, and prompts take the answer in the field @static', async ({
  bench,
  page,
}) => {
  const script = 'ask.onclick = () => alert(`<i>${prompt("Who?")}</i>`);';
  await bench.write('index.html', pageRunning(script, '<button id="ask">Ask</button>'));
  const ask = bench.program.locator('#ask');
  const messages = page.getByRole('list', { name: 'The program’s messages' });
  await ask.click();
  await expect(messages).toContainText('alert <i>Ada</i>');
  await expect(page.locator('.stage')).toHaveAttribute('data-focused');

  await page.getByLabel('Answer the next prompt with').fill('Grace');
  await expect(page.locator('.stage')).not.toHaveAttribute('data-focused');
  await ask.click();
  await expect(messages).toContainText('<i>Grace</i>');
  await page.getByLabel('Cancel it').check();
  await ask.click();
  await expect(messages).toContainText('<i>null</i>');
});

test('the program’s localStorage lasts across runs and reloads @static', async ({ bench }) => {
  const script = `out.textContent = Number(localStorage.getItem('runs')) + 1;
    localStorage.setItem('runs', out.textContent);`;
  await bench.write('index.html', pageRunning(script));
  await expect.poll(() => bench.stored('program:greet')).toMatchObject({ items: { runs: '1' } });
  await bench.reload();
  await expect(bench.program.locator('#out')).toHaveText('2');
});

test('the theme reaches the editor and the program, and lasts @static', async ({ bench, page }) => {
  const DARK_PAPER = 'rgb(15, 27, 33)';
  await bench.button('Switch theme').click();
  await expect(bench.program.locator('body')).toHaveCSS('background-color', DARK_PAPER);
  await page.locator('a[rel=next]').click();
  await bench.ready();
  await expect(page.locator('.monaco-editor').first()).toHaveCSS('background-color', DARK_PAPER);
  await page.reload();
  await expect(page.locator('.stage')).toHaveCSS('background-color', DARK_PAPER);
});
