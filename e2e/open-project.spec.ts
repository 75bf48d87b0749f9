import { writeZip } from '../core/project/zip.ts';
import { expectNoFaults } from './support/axe.ts';
import type { Bench } from './support/bench.ts';
import { expect, test } from './support/test.ts';

const MANIFEST = (name: string) => `[package]
name = "${name}"
edition = "2024"
[lib]
crate-type = ["cdylib"]
[dependencies]
wasm-bindgen = "0.2"`;

/** A workspace of two crates, one of which includes files from outside itself. */
const REPOSITORY = {
  'Cargo.toml': '[workspace]\nmembers = ["crates/*"]',
  'crates/other/Cargo.toml': MANIFEST('other'),
  'crates/other/src/lib.rs': 'This is not even Rust.',
  'crates/words/Cargo.toml': MANIFEST('words'),
  'crates/words/src/lib.rs': `#[wasm_bindgen::prelude::wasm_bindgen]
    pub fn words() -> String {
      let bytes = include_bytes!(concat!(env!("CARGO_MANIFEST_DIR"), "/../../data/level.bin"));
      format!("{} {bytes:?}", include_str!("../../../data/words.txt"))
    }`,
  'data/words.txt': 'low tide',
  'data/level.bin': Uint8Array.of(0, 255),
  'web/Index.html': `<script type="module">
    import init, { words } from '../crates/words/pkg/words.js';
    await init();
    document.body.textContent = words();
  </script>`,
};

async function openZip(bench: Bench, name: string, files: Parameters<typeof writeZip>[0]) {
  await bench.open('playground');
  await bench.button('Open…').click();
  const chooser = bench.page.waitForEvent('filechooser');
  await bench.button('Choose a zip').click();
  const buffer = Buffer.from(writeZip(files));
  await (await chooser).setFiles({ name: `${name}.zip`, mimeType: 'application/zip', buffer });
  await expect(bench.page.getByRole('heading', { level: 1 })).toHaveText(name);
}

test('a repository runs from the crate that is chosen, with the files that it includes @served', async ({
  bench,
  page,
}) => {
  await openZip(bench, 'Tides', REPOSITORY);
  const question = page.getByRole('dialog', { name: 'Which crate should be built?' });
  await expect(question).toBeVisible();
  await expectNoFaults(page);
  await question.getByRole('button', { name: 'crates/words/' }).click();
  await expect(page.locator('#notices')).toContainText('web/Index.html was renamed web/index.html');
  await bench.button('Run').click();
  await expect(bench.program.locator('body')).toHaveText('low tide [0, 255]');

  await bench.write('data/words.txt', 'high tide');
  await expect(bench.program.locator('body')).toHaveText('high tide [0, 255]');
  await bench.reload();
  await expect(bench.program.locator('body')).toHaveText('high tide [0, 255]');
  await expect(question).toBeHidden();
});

test('all that stops a project is listed at once, and nothing is compiled @served', async ({
  bench,
  page,
}) => {
  const compiles: string[] = [];
  page.on(
    'request',
    (request) => request.url().endsWith('/compile') && compiles.push(request.url()),
  );
  await openZip(bench, 'Stuck', {
    'Cargo.toml': MANIFEST('stuck'),
    'src/lib.rs': '#![feature(test)]',
    'vite.config.js': 'export default {};',
    'index.html': '<script type="module" src="/Main.elm"></script>',
    'Main.elm': '',
  });
  await bench.button('Run').click();
  await expect(bench.problems).toContainText('needs nightly Rust');
  await expect(bench.problems).toContainText('Elm');
  expect(compiles).toEqual([]);
});
