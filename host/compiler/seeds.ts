/**
 * rustc's incremental state for a step's own code, from which a learner's edit compiles
 * sooner. Each job gets a copy, so nothing of one learner's build reaches another's.
 */
import { copyFileSync, existsSync, mkdirSync, readdirSync, rmSync, utimesSync } from 'node:fs';
import { mkdir, mkdtemp, readdir, rename, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { CACHE } from '../paths.ts';
import { bytesIn } from '../sandbox/folder.ts';
import { hashOf } from '../system/disk.ts';
import type { Prepared } from './build.ts';
import { inScratchFolder, type Confinement } from './job.ts';
import type { Plan } from './plan.ts';
import { codegenArgs, crateCommand, wantsPanicHook } from './rustc.ts';

const SEEDS = join(CACHE, 'seeds');
const STATE = '.incremental';
export const INCREMENTAL = `-Cincremental=${STATE}`;

const KEPT = 32;
/** A job holds the copy and its own new state, both within the sandbox's limit on disk. */
const LARGEST_BYTES = 16 * 1024 * 1024;
/** With less source than this, there is too little to save. */
const SMALLEST_SOURCE = 2500;

/** Size-tuned builds are left alone, since incremental ones come out a little larger. */
export function worthSeeding(plan: Plan): boolean {
  return wantsPanicHook(plan) && Object.values(plan.files).join('').length >= SMALLEST_SOURCE;
}

export function seedFolder({ plan, rust, built, panicHook }: Prepared): string {
  const key = hashOf(rust.version, built.externs, codegenArgs(plan, panicHook), plan.files);
  return join(SEEDS, key);
}

/** Some dozens of small files, for which the thread pool costs several times the work itself. */
function copyTree(from: string, to: string): void {
  const entries = readdirSync(from, { withFileTypes: true });
  mkdirSync(to);
  for (const entry of entries) {
    (entry.isDirectory() ? copyTree : copyFileSync)(join(from, entry.name), join(to, entry.name));
  }
}

/** Returns whether the job's folder now holds the seed, which may be missing, empty or just pruned. */
export function plantSeed(seed: string, folder: string): boolean {
  try {
    utimesSync(seed, new Date(), new Date());
    copyTree(join(seed, STATE), join(folder, STATE));
    return true;
  } catch {
    return false;
  }
}

export function removeState(folder: string): void {
  rmSync(join(folder, STATE), { recursive: true, force: true });
}

/** Code that does not compile, or whose state is too large, leaves an empty seed. */
export async function growSeed(
  prepared: Prepared,
  confinement: Confinement,
  signal: AbortSignal,
): Promise<void> {
  const { plan, rust, built, panicHook } = prepared;
  const seed = seedFolder(prepared);
  if (existsSync(seed)) return;
  await inScratchFolder(plan.files, async (folder) => {
    await mkdir(join(folder, 'out'));
    const rustc = crateCommand(plan, rust, built, folder);
    rustc.args.push(...codegenArgs(plan, panicHook), INCREMENTAL);
    const { status } = await confinement.run(rustc, folder, signal);
    await mkdir(SEEDS, { recursive: true });
    const draft = await mkdtemp(join(SEEDS, 'draft-'));
    if (status === 0 && bytesIn(join(folder, STATE)) <= LARGEST_BYTES)
      copyTree(join(folder, STATE), join(draft, STATE));
    await rename(draft, seed).catch(() => rm(draft, { recursive: true, force: true }));
  });
  await prune();
}

async function prune(): Promise<void> {
  const seeds = await Promise.all(
    (await readdir(SEEDS)).map(async (name) => ({
      name,
      used: (await stat(join(SEEDS, name))).mtimeMs,
    })),
  );
  for (const { name } of seeds.sort((a, b) => b.used - a.used).slice(KEPT)) {
    await rm(join(SEEDS, name), { recursive: true, force: true });
  }
}
