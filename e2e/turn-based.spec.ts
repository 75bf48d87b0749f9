/** Connect Four, on the page and in the terminal, with real keys and a real focus. */
import { expect, test } from './support/test.ts';

test('Connect Four is played by keyboard, with a hint @served', async ({ page }) => {
  await page.goto('connect-four/');
  const game = page.frameLocator('.demo-window iframe');
  await game.getByRole('button', { name: /^Column 1/ }).click();
  await expect(game.getByRole('cell', { name: 'yellow' })).toHaveCount(1);
  await game.getByRole('button', { name: 'Undo' }).click();

  await game.getByRole('button', { name: 'Column 1, empty' }).press('ArrowLeft');
  await page.keyboard.press('Enter');
  await expect(game.getByRole('button', { name: /^Column 7, from the bottom: Red/ })).toBeFocused();
  await expect(game.locator('#status')).toContainText(/Yellow played column \d\. Red to play/);
  await game.getByRole('button', { name: 'Hint' }).click();
  await expect(game.locator('#status')).toContainText(/Try column \d/);
});

test('a click gives the terminal the keyboard, and Tab takes it away @served', async ({ page }) => {
  await page.goto('wasi/');
  const program = page.frameLocator('.demo-window iframe');
  const said = program.getByRole('log');
  await expect(said).toContainText('Yellow plays');
  await program.locator('#terminal').click();
  await page.keyboard.type('q\npebble greet Zoë\npebble copy data/poem.txt data/b\n');
  await expect(said).toContainText(/Goodbye!.*Hello, Zoë!/s);
  await expect(program.getByText(/^b · \d+ bytes/)).toBeVisible();
  await page.keyboard.press('Tab');
  await expect(program.getByRole('button').first()).toBeFocused();
});
