import { chromium, type Browser } from 'playwright-core';
import { messageOf, UserError } from '../../core/errors.ts';
import { ensureBrowser } from './find.ts';

export async function launchBrowser(): Promise<Browser> {
  const executablePath = await ensureBrowser();
  const launch = (chromiumSandbox: boolean): Promise<Browser> =>
    chromium.launch({ executablePath, chromiumSandbox, args: ['--disable-gpu'] });
  try {
    // Chromium's own sandbox cannot start as root, nor where user namespaces are forbidden.
    const sandboxed =
      process.getuid?.() === 0 ? undefined : await launch(true).catch(() => undefined);
    return sandboxed ?? (await launch(false));
  } catch (error) {
    throw new UserError(`${executablePath} did not start: ${messageOf(error)}`);
  }
}
