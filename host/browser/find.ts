import { existsSync } from 'node:fs';
import { join } from 'node:path';
import which from 'which';
import { UserError } from '../../core/errors.ts';
import { ensureSystemPackages, hasApt } from '../system/apt.ts';

const NAMES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
];

const { PROGRAMFILES, LOCALAPPDATA, 'PROGRAMFILES(X86)': PROGRAMFILES_X86 } = process.env;
const PLACES = [
  ...['Google Chrome', 'Microsoft Edge', 'Chromium'].map(
    (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
  ),
  ...[PROGRAMFILES, PROGRAMFILES_X86, LOCALAPPDATA].flatMap((folder) =>
    ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'].flatMap(
      (path) => (folder ? [join(folder, path)] : []),
    ),
  ),
];

export const INSTALL_BROWSER =
  'Install Chrome, Edge or Chromium, or set ROCKPOOL_BROWSER to its path.';

export function findBrowser(): string | undefined {
  const chosen = process.env.ROCKPOOL_BROWSER;
  if (chosen && !existsSync(chosen)) {
    throw new UserError(`ROCKPOOL_BROWSER names ${chosen}, which does not exist.`);
  }
  const onPath = NAMES.flatMap((name) => which.sync(name, { nothrow: true }) ?? []);
  return chosen || (onPath[0] ?? PLACES.find(existsSync));
}

export async function ensureBrowser(): Promise<string> {
  if (!findBrowser() && hasApt()) await ensureSystemPackages(['chromium'], 'Running checks');
  const browser = findBrowser();
  if (!browser) throw new UserError(`Checks run in a browser. ${INSTALL_BROWSER}`);
  return browser;
}
