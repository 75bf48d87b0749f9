import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { UserError } from '../../core/errors.ts';
import { MODERN_NODE } from '../assets/site.ts';
import { ROOT } from '../paths.ts';
import type { Command } from '../system/process.ts';

/** Runs a program with its output on the terminal, and throws if it fails. */
export async function show({ file, args, cwd = ROOT, env }: Command): Promise<void> {
  const [status] = await once(
    spawn(file, args, { cwd, env, stdio: ['ignore', 'inherit', 'inherit'] }),
    'close',
  );
  if (status !== 0) throw new UserError(`\`${[file, ...args].join(' ')}\` failed.`);
}

/** Runs a script from `node_modules`, on the Node that the development tools need. */
export function showTool(script: string, ...args: string[]): Promise<void> {
  const env = { ...process.env, ASTRO_TELEMETRY_DISABLED: '1' };
  return show({ file: MODERN_NODE, args: [join(ROOT, 'node_modules', script), ...args], env });
}
