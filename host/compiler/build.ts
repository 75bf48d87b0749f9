/** One build of a learner's crate: rustc on prebuilt dependencies, then wasm-bindgen. */
import { mkdir, readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { plainError, type Diagnostic, type Package } from '../../core/protocol.ts';
import type { Outcome } from '../system/process.ts';
import type { Rust } from '../toolchain/rust.ts';
import { bindgenCommand, collectPackage } from './bindgen.ts';
import type { Built } from './dependencies.ts';
import { jsonLines, toDiagnostics, type RustcMessage } from './diagnostics.ts';
import { inScratchFolder, whyStopped, type Confinement } from './job.ts';
import type { Plan } from './plan.ts';
import { codegenArgs, crateCommand, WASM_OUTPUT } from './rustc.ts';
import { INCREMENTAL, plantSeed, removeState } from './seeds.ts';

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

export function buildCrate(
  { plan, rust, built, panicHook }: Prepared,
  confinement: Confinement,
  signal: AbortSignal,
  seed?: string,
): Promise<BuildResult> {
  return inScratchFolder(plan.files, async (folder) => {
    await mkdir(join(folder, 'out'), { recursive: true });
    const rustc = crateCommand(plan, rust, built, folder);
    rustc.args.push(...codegenArgs(plan, panicHook));
    const seeded = seed !== undefined && plantSeed(seed, folder);
    const args = seeded ? [...rustc.args, INCREMENTAL] : rustc.args;
    let compiled = await confinement.run({ ...rustc, args }, folder, signal);
    if (seeded) removeState(folder);
    if (seeded && compiled.status === RUSTC_PANICKED && !compiled.exceeded) {
      compiled = await confinement.run(rustc, folder, signal);
    }
    const diagnostics = toDiagnostics(jsonLines<RustcMessage>(compiled.stderr), plan.files);
    const failure = (message: string, stopped = false): BuildResult => ({
      diagnostics: [plainError(message), ...diagnostics],
      stopped,
    });
    const stopped = (outcome: Outcome): BuildResult =>
      failure(whyStopped(outcome, confinement), true);

    if (compiled.status !== 0) {
      const explained = compiled.status === 1 && diagnostics.some(({ level }) => level === 'error');
      return explained && !compiled.exceeded ? { diagnostics } : stopped(compiled);
    }
    if ((await stat(join(folder, WASM_OUTPUT))).size > MAX_WASM_BYTES) {
      return failure(`the module is larger than the limit of ${MAX_WASM_BYTES / 2 ** 20} MiB`);
    }
    if (plan.target === 'wasi') {
      const wasm = `target/${plan.set.triple}/release/${plan.package.name}.wasm`;
      const base64 = { [wasm]: await readFile(join(folder, WASM_OUTPUT), 'base64') };
      return { diagnostics, package: { wasm, text: {}, base64 } };
    }

    for (const target of ['web', ...plan.bindings]) {
      const command = await bindgenCommand(WASM_OUTPUT, plan.crateName, target, folder);
      const bound = await confinement.run(command, folder, signal);
      if (bound.status === 1)
        return failure(`wasm-bindgen: ${bound.stderr.replace(/^error: /, '').trim()}`);
      if (bound.status !== 0) return stopped(bound);
    }
    return { diagnostics, package: await collectPackage(folder, plan.crateName) };
  });
}
