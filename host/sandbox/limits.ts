import type { Outcome } from '../system/process.ts';

const MIB = 1024 * 1024;

export const SANDBOX_LIMITS = {
  /** Processor time, so that a busy machine does not fail an honest build. */
  seconds: 10,
  /** For a command that only waits. */
  wallSeconds: 180,
  memoryBytes: 512 * MIB,
  diskBytes: 64 * MIB,
  /** Threads count too, and rustc and its linker each start one a core. */
  processes: 128,
  outputBytes: 640 * 1024,
};

export type SandboxLimits = typeof SANDBOX_LIMITS;

/** The kernel's limits, as `prlimit` takes them. */
export function prlimitArgs(limits: SandboxLimits): string[] {
  return [
    `--cpu=${limits.seconds}:${limits.seconds + 1}`,
    `--data=${limits.memoryBytes}`,
    `--fsize=${limits.diskBytes}`,
    `--nproc=${limits.processes}`,
    '--core=0',
  ];
}

/** bubblewrap reports a signal as 128 and its number. */
const SIGXCPU = 128 + 24;
const SIGXFSZ = 128 + 25;
const NO_MEMORY =
  /^(memory allocation of \d+ bytes failed|LLVM ERROR: out of memory|terminate called .*bad_alloc|.{0,60}Cannot allocate memory)/m;
const LINKER_SIGNAL = /"message":"linking with `[^`]*` failed: signal: (\d+)/;

/** The kernel's limit that ended a command, or the linker under it. */
export function limitMet({ status, stderr }: Outcome): Outcome['exceeded'] {
  if (status === 0) return undefined;
  const linker = LINKER_SIGNAL.exec(stderr)?.[1];
  const end = linker ? 128 + Number(linker) : status;
  if (end === SIGXCPU) return 'time';
  if (end === SIGXFSZ) return 'disk';
  return status !== 1 && NO_MEMORY.test(stderr) ? 'memory' : undefined;
}
