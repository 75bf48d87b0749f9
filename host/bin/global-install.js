import { copyFileSync, existsSync, mkdirSync, realpathSync, rmSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { npm } from './packages.js';

/**
 * For `npm install --global` from git, npm sets up its temporary clone with a second npm, which
 * inherits `--global`. That one swaps the package's folder, dependencies and all, for a link to the
 * clone, and the clone is then deleted. This puts the folder back, for npm to unpack into.
 *
 * @param {string} clone
 * @param {() => Promise<void>} build
 */
export async function mendingGlobalInstall(clone, build) {
  const prefix = process.env.npm_config_global_prefix ?? '';
  const folder = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules/rockpool');
  const linksToClone = existsSync(folder) && realpathSync(folder) === clone;
  if (!linksToClone || !basename(clone).startsWith('git-clone')) return build();

  // The first npm may still be unpacking dependencies there. Parts of them have reached the clone
  // through the link, and the folder cannot be filled again until the rest are done.
  unlinkSync(folder);
  mkdirSync(folder, { recursive: true });
  rmSync(join(clone, 'node_modules'), { recursive: true, force: true, maxRetries: 5 });
  await build();

  const files = ['package.json', 'package-lock.json'];
  for (const name of files) copyFileSync(join(clone, name), join(folder, name));
  npm('ci --omit=dev --ignore-scripts', folder);
  for (const name of files) unlinkSync(join(folder, name));
}
