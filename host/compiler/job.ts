/** A scratch folder that holds one crate, and the limits within which tools run on it. */
import { mkdir, mkdtemp, readdir, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { Files } from '../../core/files.ts';
import { CACHE } from '../paths.ts';
import { writeFiles } from '../system/disk.ts';
import { run, type Command, type Outcome } from '../system/process.ts';

/** Decides how tools run on untrusted code. It knows nothing of Cargo. */
export interface Confinement {
  /** `folder` is the one place that the command may write. */
  run(command: Command, folder: string, signal?: AbortSignal): Promise<Outcome>;
  /** The limits, as they are quoted to a learner who meets one. */
  limits: { seconds: number; outputBytes: number; memoryBytes?: number; diskBytes?: number };
}

const limits = { seconds: 60, outputBytes: 640 * 1024 };

/** Caps time and output only. */
export const UNCONFINED: Confinement = {
  limits,
  run: (command, _folder, signal) => run(command, { ...limits, signal }),
};

export const JOBS = join(CACHE, 'jobs');

export async function inScratchFolder<T>(
  files: Record<string, Files[string] | Uint8Array>,
  work: (folder: string) => Promise<T>,
): Promise<T> {
  await mkdir(JOBS, { recursive: true });
  const folder = await mkdtemp(join(JOBS, 'job-'));
  try {
    await writeFiles(folder, files);
    return await work(folder);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** No job lasts this long, and another Rockpool may be running younger ones. */
const STALE_MS = 60 * 60 * 1000;

/** Removes the folders that a killed process left behind. */
export async function removeStaleJobs(jobs = JOBS): Promise<void> {
  for (const name of await readdir(jobs).catch(() => [])) {
    const folder = join(jobs, name);
    const { mtimeMs = Infinity } = (await stat(folder).catch(() => undefined)) ?? {};
    if (Date.now() - mtimeMs < STALE_MS) continue;
    await rm(folder, { recursive: true, force: true }).catch(() => undefined);
  }
}

/** Why a tool stopped, where it was not for a fault that it reported itself. */
export function whyStopped({ exceeded, stderr }: Outcome, { limits }: Confinement): string {
  if (exceeded === 'time') {
    return `compiling took more than ${limits.seconds} seconds and was stopped. Look for a macro or a constant that never finishes`;
  }
  if (exceeded === 'output') {
    return `the compiler wrote more than ${limits.outputBytes / 1024} KiB of messages and was stopped`;
  }
  const mib = (bytes = 0): string => `${bytes / 2 ** 20} MiB`;
  if (exceeded === 'memory') {
    return `compiling needed more than ${mib(limits.memoryBytes)} of memory and was stopped. Look for a macro that keeps growing, or a huge constant`;
  }
  if (exceeded === 'disk') {
    return `compiling wrote more than ${mib(limits.diskBytes)} of files and was stopped. Look for a huge static or constant`;
  }
  return `the compiler stopped unexpectedly: ${stderr.trim().slice(-1000)}`;
}
