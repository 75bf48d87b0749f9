/** One build of a learner's crate: rustc on prebuilt dependencies, then wasm-bindgen. */
import { mkdirSync, statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { plainError, type Diagnostic, type Package } from '../../core/protocol.ts';
import type { Outcome } from '../system/process.ts';
import type { Rust } from '../toolchain/rust.ts';
import { bindgenCommand, collectPackage } from './bindgen.ts';
import type { Built } from './dependencies.ts';
import { jsonLines, toDiagnostics, type RustcMessage } from './diagnostics.ts';
import { inScratchFolder, inSteadyFolder, whyStopped, type Confinement } from './job.ts';
import type { Plan } from './plan.ts';
import { buildCommand, WASM_OUTPUT } from './rustc.ts';
import { plantSeed, type Seed } from './seeds.ts';

const MAX_WASM_BYTES = 16 * 1024 * 1024;
/** Damaged incremental state is one cause of this, and needs only a build without it. */
const RUSTC_PANICKED = 101;

/** A plan, with all that it needs installed and built. */
export interface Prepared {
  plan: Plan;
  rust: Rust;
  built: Built;
  panicHook?: string;
}

export interface BuildResult {
  diagnostics: Diagnostic[];
  package?: Package;
  /** A limit or a crash ended the build, so the same files might fare better next time. */
  stopped?: boolean;
}

class Unbuilt extends Error {
  readonly result: BuildResult;

  constructor(result: BuildResult) {
    super('The crate did not build.');
    this.result = result;
  }
}

interface Job {
  prepared: Prepared;
  confinement: Confinement;
  folder: string;
  signal: AbortSignal;
}

function failure(message: string, diagnostics: Diagnostic[], stopped = false): Unbuilt {
  return new Unbuilt({ diagnostics: [plainError(message), ...diagnostics], stopped });
}

/** Gives rustc's warnings, once the module is there. */
async function compile(job: Job, seed: Seed | undefined): Promise<Diagnostic[]> {
  const { prepared, confinement, folder, signal } = job;
  const rustc = (more?: string[]): Promise<Outcome> =>
    confinement.run(buildCommand(prepared, folder, more), folder, signal);
  mkdirSync(join(folder, 'out'), { recursive: true });
  const seeded = seed && plantSeed(seed, folder);
  let outcome = await rustc(seeded ? seed.args : []);
  if (seeded && outcome.status === RUSTC_PANICKED && !outcome.exceeded) outcome = await rustc();

  const diagnostics = toDiagnostics(jsonLines<RustcMessage>(outcome.stderr), prepared.plan.files);
  if (outcome.status !== 0) {
    const explained = outcome.status === 1 && diagnostics.some(({ level }) => level === 'error');
    if (explained && !outcome.exceeded) throw new Unbuilt({ diagnostics });
    throw failure(whyStopped(outcome, confinement), diagnostics, true);
  }
  if (statSync(join(folder, WASM_OUTPUT)).size > MAX_WASM_BYTES) {
    const limit = MAX_WASM_BYTES / 2 ** 20;
    throw failure(`the module is larger than the limit of ${limit} MiB`, diagnostics);
  }
  return diagnostics;
}

/** The sandbox for wasm-bindgen is set up while rustc is still `compiling`. */
async function bind(job: Job, compiling: Promise<Diagnostic[]>): Promise<Package> {
  const { prepared, confinement, folder, signal } = job;
  const { bindings, crateName } = prepared.plan;
  for (const target of ['web', ...bindings]) {
    const command = await bindgenCommand(WASM_OUTPUT, crateName, target, folder);
    const bound = await confinement.run(command, folder, signal, compiling);
    if (bound.status === 0) continue;
    if (bound.status !== 1) throw failure(whyStopped(bound, confinement), await compiling, true);
    throw failure(`wasm-bindgen: ${bound.stderr.replace(/^error: /, '').trim()}`, await compiling);
  }
  return collectPackage(folder, crateName);
}

async function asProgram({ prepared, folder }: Job, compiling: Promise<unknown>): Promise<Package> {
  await compiling;
  const wasm = `target/${prepared.plan.set.triple}/release/${prepared.plan.package.name}.wasm`;
  return {
    wasm,
    text: {},
    base64: { [wasm]: await readFile(join(folder, WASM_OUTPUT), 'base64') },
  };
}

export function buildCrate(
  prepared: Prepared,
  confinement: Confinement,
  signal: AbortSignal,
  seed?: Seed,
  /** May change the folder, once the files are in it. */
  adjust?: (folder: string) => Promise<void>,
): Promise<BuildResult> {
  const { files, target } = prepared.plan;
  const work = async (folder: string): Promise<BuildResult> => {
    await adjust?.(folder);
    const job = { prepared, confinement, folder, signal };
    const compiling = compile(job, seed);
    const packing = (target === 'wasi' ? asProgram : bind)(job, compiling);
    // Neither may outlive the folder, however the other ends.
    await Promise.allSettled([compiling, packing]);
    try {
      return { diagnostics: await compiling, package: await packing };
    } catch (error) {
      if (error instanceof Unbuilt) return error.result;
      throw error;
    }
  };
  return seed ? inSteadyFolder(confinement, files, work) : inScratchFolder(files, work);
}
