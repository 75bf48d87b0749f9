// Runs before any package is installed, so it is plain JavaScript with no dependencies.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

export const root = new URL('../../', import.meta.url);

/** A checkout runs its TypeScript source; an installed package runs the bundle in lib/. */
export const isCheckout = existsSync(new URL('host/cli.ts', root));

/**
 * @param {string} path
 * @returns {Record<string, {version?: string, optional?: boolean}>}
 */
function lockedPackages(path) {
  try {
    return JSON.parse(readFileSync(new URL(path, root), 'utf8')).packages;
  } catch {
    return {};
  }
}

/**
 * @param {string} command
 * @param {string | URL} cwd
 */
export function npm(command, cwd) {
  if (spawnSync(`npm ${command}`, { cwd, shell: true, stdio: ['ignore', 2, 2] }).status === 0)
    return;
  console.error('npm could not install the packages. Mend the fault above, and run this again.');
  process.exit(2);
}

/** npm writes its hidden lock file last, so an interrupted install is seen and resumed. */
export function ensurePackages() {
  const installed = lockedPackages('node_modules/.package-lock.json');
  const complete = Object.entries(lockedPackages('package-lock.json')).every(
    ([path, { version, optional }]) => !path || optional || installed[path]?.version === version,
  );
  if (complete) return;

  console.error('Installing npm packages…');
  // npm would warn at length that Astro needs a newer Node, which is one of these packages.
  npm('install --include=dev --ignore-scripts=false --no-save --loglevel=error', root);
}

/** @param {string} path A TypeScript file of this checkout. */
export async function runSource(path) {
  ensurePackages();
  const { register } = await import('tsx/esm/api');
  register({ tsconfig: false });
  await import(new URL(path, root).href);
}
