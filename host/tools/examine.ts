/** The tools that read a whole crate as rustc does: Clippy, and rustc's own macro expansion. */
import { readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { plainError, type ToolResponse } from '../../core/protocol.ts';
import type { Prepared } from '../compiler/build.ts';
import { jsonLines, toDiagnostics, type RustcMessage } from '../compiler/diagnostics.ts';
import { inScratchFolder, whyStopped, type Confinement } from '../compiler/job.ts';
import { crateCommand } from '../compiler/rustc.ts';
import type { Command } from '../system/process.ts';
import { format } from './format.ts';
import { findToolProgram } from './programs.ts';

const OUTPUT = '.output';
const MAX_EXPANDED_BYTES = 2 * 1024 * 1024;

export interface Job {
  prepared: Prepared;
  confinement: Confinement;
  signal: AbortSignal;
}

async function examine(job: Job, folder: string, change: Partial<Command>): Promise<ToolResponse> {
  const { plan, rust, built } = job.prepared;
  const rustc = crateCommand(plan, rust, built, folder);
  const command = {
    ...rustc,
    ...change,
    args: [...rustc.args, '-o', OUTPUT, ...(change.args ?? [])],
    env: { ...rustc.env, ...change.env },
  };
  const outcome = await job.confinement.run(command, folder, job.signal);
  const diagnostics = toDiagnostics(jsonLines<RustcMessage>(outcome.stderr), plan.files);
  const explained =
    outcome.status === 1 && !outcome.exceeded && diagnostics.some(({ level }) => level === 'error');
  if (outcome.status !== 0 && !explained)
    diagnostics.unshift(plainError(whyStopped(outcome, job.confinement)));
  return { ok: outcome.status === 0, diagnostics };
}

export function clippy(driver: string, job: Job): Promise<ToolResponse> {
  const { plan, rust } = job.prepared;
  // An empty configuration, so that none is looked for in the folders above.
  return inScratchFolder({ ...plan.files, '.clippy.toml': '' }, (folder) =>
    examine(job, folder, { file: driver, args: [`--sysroot=${rust.sysroot}`, '--emit=metadata'] }),
  );
}

export function expand(job: Job): Promise<ToolResponse> {
  const { plan, rust } = job.prepared;
  return inScratchFolder(plan.files, async (folder) => {
    // A stable compiler prints expansions only when told that it is building itself.
    const args = ['-Zunpretty=expanded', '--cap-lints=allow'];
    const result = await examine(job, folder, { args, env: { RUSTC_BOOTSTRAP: '1' } });
    if (!result.ok) return result;
    if ((await stat(join(folder, OUTPUT))).size > MAX_EXPANDED_BYTES) {
      const problem = `the expansion is larger than the limit of ${MAX_EXPANDED_BYTES / 2 ** 20} MiB`;
      return { ok: false, diagnostics: [plainError(problem)] };
    }
    const raw = await readFile(join(folder, OUTPUT), 'utf8');
    const rustfmt = findToolProgram('format', rust);
    const tidy =
      rustfmt &&
      (await format(rustfmt, { 'lib.rs': raw }, plan.package.edition, job.confinement, job.signal));
    return { ...result, expanded: (tidy && tidy.files?.['lib.rs']) || raw };
  });
}
