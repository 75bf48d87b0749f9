/** One build of a learner's crate: rustc on prebuilt dependencies, then wasm-bindgen. */
import { mkdirSync, readFileSync, statSync } from 'node:fs';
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

/** Runs rustc and then wasm-bindgen, and gives the outcome of each that was started. */
async function runTools(
  prepared: Prepared,
  confinement: Confinement,
  folder: string,
  signal: AbortSignal,
  seed?: Seed,
): Promise<Outcome[]> {
  const { target, bindings, crateName } = prepared.plan;
  const binders = await Promise.all(
    (target === 'wasi' ? [] : ['web', ...bindings]).map((one) =>
      bindgenCommand(WASM_OUTPUT, crateName, one, folder),
    ),
  );
  const attempt = (more?: string[]): Promise<Outcome[]> =>
    confinement.runAll([buildCommand(prepared, folder, more), ...binders], folder, signal);
  mkdirSync(join(folder, 'out'), { recursive: true });
  if (!seed || !plantSeed(seed, folder)) return attempt();
  const outcomes = await attempt(seed.args);
  const [rustc] = outcomes;
  return rustc?.status === RUSTC_PANICKED && !rustc.exceeded ? attempt() : outcomes;
}

function resultOf(
  outcomes: Outcome[],
  plan: Plan,
  folder: string,
  confinement: Confinement,
): BuildResult {
  const messages = jsonLines<RustcMessage>(outcomes[0]?.stderr ?? '');
  const diagnostics = toDiagnostics(messages, plan.files);
  const failure = (message: string, stopped = false): BuildResult => ({
    diagnostics: [plainError(message), ...diagnostics],
    stopped,
  });
  const failed = outcomes.find(({ status }) => status !== 0);
  if (failed && failed === outcomes[0]) {
    const explained = failed.status === 1 && diagnostics.some(({ level }) => level === 'error');
    if (explained && !failed.exceeded) return { diagnostics };
    return failure(whyStopped(failed, confinement), true);
  }

  const module = join(folder, WASM_OUTPUT);
  if (statSync(module).size > MAX_WASM_BYTES) {
    return failure(`the module is larger than the limit of ${MAX_WASM_BYTES / 2 ** 20} MiB`);
  }
  if (failed?.status === 1) {
    return failure(`wasm-bindgen: ${failed.stderr.replace(/^error: /, '').trim()}`);
  }
  if (failed) return failure(whyStopped(failed, confinement), true);
  if (plan.target !== 'wasi')
    return { diagnostics, package: collectPackage(folder, plan.crateName) };
  const wasm = `target/${plan.set.triple}/release/${plan.package.name}.wasm`;
  return {
    diagnostics,
    package: { wasm, text: {}, base64: { [wasm]: readFileSync(module, 'base64') } },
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
  const { plan } = prepared;
  const work = async (folder: string): Promise<BuildResult> => {
    await adjust?.(folder);
    const outcomes = await runTools(prepared, confinement, folder, signal, seed);
    return resultOf(outcomes, plan, folder, confinement);
  };
  return seed ? inSteadyFolder(confinement, plan.files, work) : inScratchFolder(plan.files, work);
}
