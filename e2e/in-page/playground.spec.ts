import { RUST } from '../support/course.ts';
import { newProject, pickCanvasFeature } from '../support/playground.ts';
import { expect, test } from './site.ts';

const PROGRAM = `#[wasm_bindgen::prelude::wasm_bindgen] pub fn run() -> String {
    let size = size_of::<web_sys::CanvasRenderingContext2d>();
    format!("{size} {}", cfg!(debug_assertions))
}
#[test] fn passes() {}
#[test] fn fails() { assert_eq!(1 + 1, 3); }
`;

test('a project picks crates and a profile, and runs its tests', async ({ bench, page }) => {
  await bench.open('playground');
  await newProject(bench, 'Blank');
  await pickCanvasFeature(bench);
  await page.getByRole('button', { name: 'Close' }).click();

  await bench.write(RUST, PROGRAM);
  await expect(bench.program.locator('output')).toHaveText('4 false');
  await expect(page.locator('.status')).toHaveText('Compiled in your browser');
  await bench.button('Debug').click();
  await expect(bench.program.locator('output')).toHaveText('4 true');

  await bench.button('Test').click();
  const tests = page.locator('#panel-tests');
  await expect(tests.getByRole('status')).toHaveText('1 test passed, 1 failed.');
  await expect(tests.locator('.failed')).toContainText('left: 2');
});

test('a step runs the tests in its tests/ folder', async ({ bench, page }) => {
  await bench.open('greet/factors');
  await bench.button('Test').click();
  const tests = page.locator('#panel-tests');
  await expect(tests.getByRole('status')).toHaveText(/^[1-9] tests passed, 1 failed/);
  await expect(tests.locator('.failed .place').last()).toHaveText(/^tests\/answers\.rs:/);
});
