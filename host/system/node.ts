import { existsSync } from 'node:fs';
import { join } from 'node:path';
import semver from 'semver';
import { UserError } from '../../core/errors.ts';
import { ROOT } from '../paths.ts';

/** What Astro and its ESLint plugin ask for. Rockpool itself runs on Node 20. */
const MODERN = '^22.23.4 || ^24.16.0 || >=26.3.0';

/** Where npm puts the Node for a platform, if `host/bin/node/package.json` lists one. */
export function packagedNode(
  platform: string = process.platform,
  arch: string = process.arch,
): string {
  if (platform === 'win32') return `node_modules/node-win-${arch}/bin/node.exe`;
  const prefix = platform === 'darwin' && arch === 'arm64' ? 'node-bin' : 'node';
  return `node_modules/${prefix}-${platform}-${arch}/bin/node`;
}

/** The Node on which the development tools run: this one if it is new enough. */
export function modernNode(
  version = process.versions.node,
  packaged = join(ROOT, packagedNode()),
): string {
  if (semver.satisfies(version, MODERN)) return process.execPath;
  if (existsSync(packaged)) return packaged;
  throw new UserError(
    `Building the site needs Node ${MODERN}, and this is ${version}. Run \`npm install\`. If that brings no newer one for this machine, install the latest Node 24 from https://nodejs.org.`,
  );
}
