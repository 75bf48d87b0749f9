/**
 * rustc's incremental state for a step's own code, from which a learner's edit compiles sooner.
 * Each job gets a copy, so nothing of one learner's build reaches another's.
 */
import { copyFileSync, existsSync, mkdirSync, readdirSync, utimesSync } from 'node:fs';
import { mkdir, mkdtemp, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { Step } from '../../core/course/types.ts';
import { MANIFEST } from '../../core/files.ts';
import { CACHE } from '../paths.ts';
import { bytesIn } from '../sandbox/folder.ts';
import { hashOf, keepNewest } from '../system/disk.ts';
import type { Prepared } from './build.ts';
import type { Catalogue } from './catalogue.ts';
import { inSteadyFolder, steadyPath, type Confinement } from './job.ts';
import { planBuild } from './plan.ts';
import { buildCommand, codegenArgs, wantsPanicHook } from './rustc.ts';

const SEEDS = join(CACHE, 'seeds');
const STATE = '.incremental';
export const INCREMENTAL = `-Cincremental=${STATE}`;

const KEPT = 32;
/** A job holds the copy and its own new state, both within the sandbox's limit on disk. */
const LARGEST_BYTES = 16 * 1024 * 1024;
/** With less source than this, there is too little to save. */
const SMALLEST_SOURCE = 1000;

/** The step of which some files are an edit. */
export type Model = Pick<Step, 'solution' | 'timed'>;

export interface Seed {
  folder: string;
  /** For rustc, which reuses the state only if it is called as it was then. */
  args: string[];
  model: Prepared;
}

/** Size-tuned builds get none, since incremental ones come out a little larger. */
export function seedFor(
  edit: Prepared,
  { solution, timed }: Model,
  catalogue: Catalogue,
  confinement: Confinement,
): Seed | undefined {
  if (solution[MANIFEST] !== edit.plan.files[MANIFEST]) return undefined;
  const plan = planBuild(solution, edit.plan, catalogue);
  if (!wantsPanicHook(plan) || Object.values(plan.files).join('').length < SMALLEST_SOURCE) {
    return undefined;
  }
  // To inline between modules, LLVM goes over most of them again after any edit.
  const args = timed ? [INCREMENTAL] : [INCREMENTAL, '-Clto=off'];
  const key = hashOf(
    [edit.rust.version, edit.built.externs, codegenArgs(plan, edit.panicHook), args],
    [steadyPath(confinement), plan.files],
  );
  return { folder: join(SEEDS, key), args, model: { ...edit, plan } };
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
export function plantSeed(seed: Seed, folder: string): boolean {
  try {
    utimesSync(seed.folder, new Date(), new Date());
    copyTree(join(seed.folder, STATE), join(folder, STATE));
    return true;
  } catch {
    return false;
  }
}

/** Code that does not compile, or whose state is too large, leaves an empty seed. */
export async function growSeed(
  seed: Seed,
  confinement: Confinement,
  signal: AbortSignal,
): Promise<void> {
  if (existsSync(seed.folder)) return;
  await inSteadyFolder(confinement, seed.model.plan.files, async (folder) => {
    await mkdir(join(folder, 'out'));
    const rustc = buildCommand(seed.model, folder, seed.args);
    const { status } = await confinement.run(rustc, folder, signal);
    await mkdir(SEEDS, { recursive: true });
    const draft = await mkdtemp(join(SEEDS, 'draft-'));
    if (status === 0 && bytesIn(join(folder, STATE)) <= LARGEST_BYTES)
      copyTree(join(folder, STATE), join(draft, STATE));
    await rename(draft, seed.folder).catch(() => rm(draft, { recursive: true, force: true }));
  });
  await keepNewest(SEEDS, KEPT);
}
