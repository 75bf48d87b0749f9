/** Runs a command in namespaces of its own, under the kernel's limits. */
import { randomInt } from 'node:crypto';
import { dirname } from 'node:path';
import type { Confinement } from '../compiler/job.ts';
import { output, run, type Command, type Outcome } from '../system/process.ts';
import { bytesIn, handOver, removeLinks } from './folder.ts';
import { limitMet, prlimitArgs, type SandboxLimits } from './limits.ts';
import { CRATE, viewFor, type Mount } from './view.ts';

export interface Programs {
  bwrap: string;
  prlimit: string;
  /** Set when we are root, whom the limit on processes does not bind. */
  setpriv?: string;
}

const DISK_WATCH_MS = 100;

/** Debian reserves these ids and gives them to nobody. Processes are counted by id. */
const spareUser = (): number => randomInt(65000, 65500);

/** The system's loader, and the folder of the C library that every tool needs. */
async function libraryMounts(program: string): Promise<Mount[]> {
  const listing = await output({ file: 'ldd', args: [program] });
  const paths = [...listing.matchAll(/^\s*(\/\S+)|=> (\/\S+)/gm)].map(
    ([, loader, library = '']) => loader ?? dirname(library),
  );
  return [...new Set(paths)].map((path) => [path, path]);
}

export async function bubblewrap(programs: Programs, limits: SandboxLimits): Promise<Confinement> {
  const { bwrap, prlimit, setpriv } = programs;
  const always: Mount[] = [...(await libraryMounts(prlimit)), [prlimit, '/tools/prlimit']];
  if (setpriv) always.push([setpriv, '/tools/setpriv']);

  function wrap(original: Command, folder: string, user: number): Command {
    const { readable, command } = viewFor(original, folder);
    const covered = ([, path]: Mount): boolean =>
      readable.some(([, inside]) => path.startsWith(`${inside}/`));
    const mounts = [...always.filter((mount) => !covered(mount)), ...readable];
    const args = [
      ...['ipc', 'pid', 'net', 'uts', 'cgroup-try'].map((space) => `--unshare-${space}`),
      ...(setpriv ? [] : ['--unshare-user']),
      ...['--die-with-parent', '--hostname', 'sandbox', '--block-fd', '3'],
      // Folders made on the way to a mount would otherwise be closed to the spare user.
      ...mounts.flatMap(([host, inside]) => ['--dir', dirname(inside), '--ro-bind', host, inside]),
      ...['--dir', '/dev', '--dev-bind', '/dev/null', '/dev/null'],
      ...['--bind', folder, CRATE, '--symlink', CRATE, '/tmp', '--remount-ro', '/'],
      ...['--chdir', command.cwd],
      ...Object.entries(command.env).flatMap((variable) => ['--setenv', ...variable]),
      '--',
      ...(setpriv
        ? ['/tools/setpriv', `--reuid=${user}`, `--regid=${user}`, '--clear-groups', '--']
        : []),
      ...['/tools/prlimit', ...prlimitArgs(limits), '--', command.file, ...command.args],
    ];
    return { file: bwrap, args, env: {} };
  }

  async function confine(
    command: Command,
    folder: string,
    signal?: AbortSignal,
    turn: Promise<unknown> = Promise.resolve(),
  ): Promise<Outcome> {
    signal?.throwIfAborted();
    const user = spareUser();
    let started = false;
    const gate = turn.then(() => {
      if (setpriv) handOver(folder, user);
      started = true;
    });

    // The kernel limits each file, and their sum is ours to watch.
    const stop = new AbortController();
    const overfull = (): boolean => bytesIn(folder) > limits.diskBytes;
    const watch = setInterval(() => started && overfull() && stop.abort(), DISK_WATCH_MS);
    const cancel = (): void => stop.abort();
    signal?.addEventListener('abort', cancel);
    const full: Outcome = { status: null, stdout: '', stderr: '', exceeded: 'disk' };
    try {
      const outcome = await run(wrap(command, folder, user), {
        gate,
        signal: stop.signal,
        seconds: limits.wallSeconds,
        outputBytes: limits.outputBytes,
      });
      await gate;
      removeLinks(folder);
      return overfull() ? full : { ...outcome, exceeded: outcome.exceeded ?? limitMet(outcome) };
    } catch (error) {
      signal?.throwIfAborted();
      if (stop.signal.aborted) return full;
      throw error;
    } finally {
      clearInterval(watch);
      signal?.removeEventListener('abort', cancel);
    }
  }

  return { limits, run: confine };
}
