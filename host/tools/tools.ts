/** Runs a tool on a learner's crate, in the same queue and the same confinement as a compile. */
import { UserError } from '../../core/errors.ts';
import { MANIFEST, type Files } from '../../core/files.ts';
import type { ToolName, ToolResponse } from '../../core/protocol.ts';
import { inOrder, type CompileOptions, type Compiler } from '../compiler/compiler.ts';
import { ManifestError, readManifest } from '../compiler/manifest.ts';
import type { BuildOptions } from '../compiler/plan.ts';
import { ensureRust, WEB } from '../toolchain/rust.ts';
import { clippy, expand } from './examine.ts';
import { format } from './format.ts';
import { findToolProgram, howToInstall } from './programs.ts';

async function programFor(name: 'format' | 'clippy'): Promise<string> {
  const rust = await ensureRust(WEB);
  const file = findToolProgram(name, rust);
  if (file) return file;
  const tool = name === 'format' ? 'rustfmt' : 'Clippy';
  throw new UserError(`${tool} is not installed beside the compiler: ${howToInstall(name, rust)}`);
}

/** Rejects only when cancelled, or when the tool is missing. */
export async function useTool(
  name: ToolName,
  compiler: Compiler,
  files: Files,
  build: BuildOptions,
  options: CompileOptions = {},
): Promise<ToolResponse> {
  const { signal = new AbortController().signal, schedule = inOrder } = options;
  const { confinement } = compiler;
  try {
    if (name === 'format') {
      const rustfmt = await programFor(name);
      const { edition } = readManifest(files[MANIFEST] ?? '').package;
      return await schedule(() => format(rustfmt, files, edition, confinement, signal), signal);
    }
    const driver = name === 'clippy' ? await programFor(name) : undefined;
    const job = { prepared: await compiler.prepare(files, build, options), confinement, signal };
    return await schedule(() => (driver ? clippy(driver, job) : expand(job)), signal);
  } catch (error) {
    if (!(error instanceof ManifestError)) throw error;
    return { ok: false, diagnostics: [error.toDiagnostic(files[MANIFEST] ?? '')] };
  }
}
