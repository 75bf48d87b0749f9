import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { ROOT } from '../host/paths.ts';

export interface Started {
  url: string;
  stop(): Promise<void>;
}

/** `npm start`, or another script that serves, as far as the address that it prints. */
export async function npmStart(cwd = ROOT, env = process.env, script = 'start'): Promise<Started> {
  const child = spawn('npm', ['run', script, '--', '--port', '0'], {
    cwd,
    env,
    detached: true,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const ended = once(child, 'exit');
  const kill = (): void => void (child.pid && child.exitCode === null && process.kill(-child.pid));
  process.once('exit', kill);
  for await (const line of createInterface(child.stdout)) {
    const url = /running at (\S+)/.exec(line)?.[1];
    if (!url) continue;
    const stop = async (): Promise<void> => {
      process.off('exit', kill);
      kill();
      await ended;
    };
    return { url, stop };
  }
  throw new Error(`npm run ${script} printed no address`);
}
