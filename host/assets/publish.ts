/** Writes a built site into a folder that may hold an earlier one, and its owner's files. */
import { existsSync } from 'node:fs';
import { cp, readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { ASSETS } from '../../core/assets.ts';
import { UserError } from '../../core/errors.ts';
import { writeFiles } from '../system/disk.ts';
import { addOfflineWorker, savedPaths } from './offline.ts';

/** An earlier build is replaced. Any other folder with files in it is someone's work. */
export async function checkReplaceable(out: string): Promise<void> {
  if (!existsSync(out) || existsSync(join(out, ASSETS.frame))) return;
  if ((await readdir(out).catch(() => ['a file'])).length > 0) {
    throw new UserError(`${out} is not empty, and is not an earlier build. Choose another --out.`);
  }
}

const topLevel = (paths: string[]): string[] => [
  ...new Set(paths.map((path) => path.split('/')[0] || 'index.html')),
];

/** Entries of `out` that neither build wrote, such as `CNAME` or `.git`, stay as they are. */
export async function publish(
  out: string,
  pages: string,
  assets: Record<string, string | Uint8Array>,
): Promise<void> {
  const entries = topLevel([...(await readdir(pages)), ...Object.keys(assets)]);
  const ours = new Set([...entries, ...topLevel(await savedPaths(out)), 'api']);
  for (const name of await readdir(out).catch(() => [])) {
    if (ours.has(name)) await rm(join(out, name), { recursive: true });
  }
  await writeFiles(out, { ...assets, '.nojekyll': '' });
  await cp(pages, out, { recursive: true });
  await addOfflineWorker(out, entries);
}
