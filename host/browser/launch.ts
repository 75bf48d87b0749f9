import { chromium, type Browser } from 'playwright-core';
import { messageOf, UserError } from '../../core/errors.ts';
import { ensureBrowser } from './find.ts';

const UNWANTED = [
  // Even with no window to show, each new context spends about a second drawing the browser's own.
  ...['InitialWebUI', 'PreloadTopChromeWebUI', 'WebUIReloadButton'],
  ...['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup', 'WebUIOmniboxFullPopup'],
  // Our list replaces Playwright's, so it must also hold those that call out or get in its way.
  ...[
    'AimEnabled',
    'MediaRouter',
    'NetworkTimeServiceQuerying',
    'OptimizationHints',
    'PreconnectToSearch',
  ],
  ...[
    'DestroyProfileOnBrowserClose',
    'HttpsFirstBalancedModeAutoEnable',
    'HttpsUpgrades',
    'PaintHolding',
  ],
  ...['AvoidUnnecessaryBeforeUnloadCheckSync', 'LensOverlay', 'SkipListAccountsWithoutGaiaCookies'],
];

export const BROWSER_ARGS = ['--disable-gpu', `--disable-features=${UNWANTED.join(',')}`];

export async function launchBrowser(): Promise<Browser> {
  const executablePath = await ensureBrowser();
  const launch = (chromiumSandbox: boolean): Promise<Browser> =>
    chromium.launch({ executablePath, chromiumSandbox, args: BROWSER_ARGS });
  try {
    // Chromium's own sandbox cannot start as root, nor where user namespaces are forbidden.
    const sandboxed =
      process.getuid?.() === 0 ? undefined : await launch(true).catch(() => undefined);
    return sandboxed ?? (await launch(false));
  } catch (error) {
    throw new UserError(`${executablePath} did not start: ${messageOf(error)}`);
  }
}
