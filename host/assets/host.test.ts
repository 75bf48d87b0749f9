import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT } from '../paths.ts';
import { bundleHost } from './host.ts';

test('the installed host needs only the packages that are installed with it', async () => {
  const folder = await mkdtemp(join(tmpdir(), 'rockpool-host-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  const { dependencies } = JSON.parse(await readFile(join(ROOT, 'package.json'), 'utf8'));
  const imported = await bundleHost(folder);
  expect(imported).toContain('commander');
  expect(imported.filter((name) => !(name in dependencies))).toEqual([]);
});
