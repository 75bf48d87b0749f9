import { join } from 'node:path';
import which from 'which';
import { UserError } from '../../core/errors.ts';
import { CACHE } from '../paths.ts';
import { withLock } from './disk.ts';
import { output, run } from './process.ts';
import { task } from './progress.ts';

export const hasApt = (): boolean => which.sync('apt-get', { nothrow: true }) !== null;

export const aptCommand = (packages: string[]): string =>
  `sudo apt-get update && sudo apt-get install ${packages.join(' ')}`;

async function installed(packages: string[]): Promise<boolean> {
  const args = ['--show', '--showformat=${db:Status-Status}\n', ...packages];
  const { status, stdout } = await run({ file: 'dpkg-query', args });
  return status === 0 && /^(installed\n)+$/.test(stdout);
}

/** Installs Debian packages when running as root. Anyone else is given the command to run. */
export async function ensureSystemPackages(packages: string[], purpose: string): Promise<void> {
  if (!hasApt()) {
    throw new UserError(
      `${purpose} needs ${packages.join(', ')}: install from your system's packages.`,
    );
  }
  if (await installed(packages)) return;
  if (process.getuid?.() !== 0) {
    throw new UserError(`${purpose} needs system packages. Run:\n  ${aptCommand(packages)}`);
  }
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  const install = ['install', '--yes', '--no-install-recommends', '-o', 'DPkg::Lock::Timeout=600'];
  await task(`Installing ${packages.join(', ')}`, () =>
    withLock(join(CACHE, 'apt'), async () => {
      // This finishes an install that was interrupted.
      await run({ file: 'dpkg', args: ['--configure', '--pending'], env });
      await run({ file: 'apt-get', args: ['update'], env });
      await output({ file: 'apt-get', args: [...install, ...packages], env });
    }),
  );
}
