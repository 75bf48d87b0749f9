/**
 * rustc's incremental state for a step's own code, from which a learner's edit compiles sooner.
 * Each job gets a copy, so nothing of one learner's build reaches another's.
 */
import { copyFileSync, existsSync, mkdirSync, readdirSync, utimesSync } from 'node:fs';
import { mkdir, mkdtemp, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { codegenArgs, wantsPanicHook } from '../../core/compiler/arguments.ts';
import type { Catalogue } from '../../core/compiler/catalogue.ts';
import { planBuild } from '../../core/compiler/plan.ts';
import { MANIFEST, type Files } from '../../core/files.ts';
import { CACHE } from '../paths.ts';
import { bytesIn } from '../sandbox/folder.ts';
import { hashOf, keepNewest } from '../system/disk.ts';
import type { Confinement } from '../sandbox/confinement.ts';
import { inFixedFolder, fixedPath } from './job.ts';
import { buildCommand, type Prepared } from './rustc.ts';

const BASES = join(CACHE, 'incremental');
const STATE = '.incremental';
export const INCREMENTAL = `-Cincremental=${STATE}`;

const KEPT = 32;
/** A job holds the copy and its own new state, both within the sandbox's limit on disk. */
const LARGEST_BYTES = 16 * 1024 * 1024;
/** With less source than this, there is too little to save. */
const SMALLEST_SOURCE = 1000;

/** The state that building a step's solution leaves. */
export interface IncrementalBase {
  folder: string;
  /** For rustc, which reuses the state only if it is called as it was then. */
  args: string[];
  prepared: Prepared;
}

/** Size-tuned builds get none, since incremental ones come out a little larger. */
export function baseFor(
  edit: Prepared,
  solution: Files,
  catalogue: Catalogue,
  confinement: Confinement,
): IncrementalBase | undefined {
  if (solution[MANIFEST] !== edit.plan.files[MANIFEST] || edit.plan.everyTest) return undefined;
  const plan = planBuild(solution, edit.plan, catalogue);
  if (!wantsPanicHook(plan) || Object.values(plan.files).join('').length < SMALLEST_SOURCE) {
    return undefined;
  }
  // To inline between modules, LLVM goes over most of them again after any edit.
  const args = plan.timed ? [INCREMENTAL] : [INCREMENTAL, '-Clto=off'];
  const key = hashOf(
    [edit.rust.version, edit.libraries, codegenArgs(plan, edit.panicHook), args],
    [fixedPath(confinement), plan.files],
  );
  return { folder: join(BASES, key), args, prepared: { ...edit, plan } };
}

/** Some dozens of small files, for which the thread pool costs several times the work itself. */
function copyTree(from: string, to: string): void {
  const entries = readdirSync(from, { withFileTypes: true });
  mkdirSync(to);
  for (const entry of entries) {
    (entry.isDirectory() ? copyTree : copyFileSync)(join(from, entry.name), join(to, entry.name));
  }
}

/** Returns whether the job's folder now holds the base, which may be missing, empty or just pruned. */
export function copyBase(base: IncrementalBase, folder: string): boolean {
  try {
    utimesSync(base.folder, new Date(), new Date());
    copyTree(join(base.folder, STATE), join(folder, STATE));
    return true;
  } catch {
    return false;
  }
}

/** Code that does not compile, or whose state is too large, leaves an empty base. */
export async function buildBase(
  base: IncrementalBase,
  confinement: Confinement,
  signal: AbortSignal,
): Promise<void> {
  if (existsSync(base.folder)) return;
  await inFixedFolder(confinement, base.prepared.plan.files, async (folder) => {
    await mkdir(join(folder, 'out'));
    const rustc = buildCommand(base.prepared, folder, base.args);
    const { status } = await confinement.run(rustc, folder, signal);
    await mkdir(BASES, { recursive: true });
    const draft = await mkdtemp(join(BASES, 'draft-'));
    if (status === 0 && bytesIn(join(folder, STATE)) <= LARGEST_BYTES)
      copyTree(join(folder, STATE), join(draft, STATE));
    await rename(draft, base.folder).catch(() => rm(draft, { recursive: true, force: true }));
  });
  await keepNewest(BASES, KEPT);
}
