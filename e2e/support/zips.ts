import { readFileSync } from 'node:fs';
import { writeZip } from '../../core/project/zip.ts';
import type { Bench } from './bench.ts';
import { expect } from './test.ts';

/** A template's, which is prebuilt. It exports `is_palindrome`. */
export const crate = Object.fromEntries(
  ['Cargo.toml', 'src/lib.rs'].map((path) => [
    path,
    readFileSync(`templates/function/${path}`, 'utf8'),
  ]),
);

export async function openAndRun(bench: Bench, files: Parameters<typeof writeZip>[0]) {
  await bench.button('Open…').click();
  const choosing = bench.page.waitForEvent('filechooser');
  await bench.button('Choose a zip').click();
  const buffer = Buffer.from(
    writeZip(
      Object.fromEntries(Object.entries(files).map(([path, file]) => [`mine/${path}`, file])),
    ),
  );
  await (await choosing).setFiles({ name: 'mine.zip', mimeType: 'application/zip', buffer });
  await expect(bench.page.getByRole('heading', { level: 1 })).toContainText('mine');
  await bench.ready();
  await bench.run();
}
