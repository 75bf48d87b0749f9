import { stripVTControlCharacters } from 'node:util';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Command } from '../../host/system/process.ts';

export const ADDRESS = /(http:\/\/(?:127\.0\.0\.1|localhost):\d+)\D/;

/** Starts a program, gives `use` what it prints to match `ready`, and then ends it and its children. */
export async function whileRunning(
  { file, args, cwd, env }: Command,
  ready: RegExp,
  use: (printed: string) => Promise<void>,
): Promise<void> {
  const child = spawn(file, args, { cwd, env, detached: true });
  const ended = once(child, 'exit');
  let said = '';
  try {
    const printed = await new Promise<string>((resolve, reject) => {
      const hear = (chunk: Buffer): void => {
        const found = ready.exec(stripVTControlCharacters((said += chunk)));
        if (found) resolve(found[1] ?? found[0]);
      };
      child.stdout.on('data', hear);
      child.stderr.on('data', hear);
      ended.then(() => reject(new Error(`${file} ended before it was ready`)), reject);
    });
    await use(printed);
  } catch (error) {
    console.error(`${[file, ...args].join(' ')} printed:\n${said}`);
    throw error;
  } finally {
    if (child.pid && child.exitCode === null && !child.signalCode) process.kill(-child.pid);
    await ended;
  }
}
