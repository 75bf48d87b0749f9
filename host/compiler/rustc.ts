/** The native rustc call for a plan. */
import { codegenArgs, crateArgs, crateEnv, type Libraries } from '../../core/compiler/arguments.ts';
import type { Plan } from '../../core/compiler/plan.ts';
import type { Command } from '../system/process.ts';
import type { Rust } from '../toolchain/rust.ts';

/** A plan, with all that it needs installed and built. */
export interface Prepared {
  plan: Plan;
  rust: Rust;
  libraries: Libraries;
  panicHook?: string;
}

/** What any tool that reads the crate needs: rustc, or clippy in its place. */
export function crateCommand({ plan, rust, libraries }: Prepared, folder: string): Command {
  const args = [...crateArgs(plan, libraries), `--remap-path-prefix=${folder}=.`];
  // `env!` sees these and no more of the host's environment.
  const env = {
    ...rust.toolEnv,
    ...(process.platform === 'win32' && { TMP: folder }),
    ...crateEnv(plan, folder),
  };
  return { file: rust.rustc, args, cwd: folder, env };
}

/** Compiles and links the crate in `folder`, to `WASM_OUTPUT`. */
export function buildCommand(prepared: Prepared, folder: string, more: string[] = []): Command {
  const { plan, rust, panicHook } = prepared;
  const command = crateCommand(prepared, folder);
  // To look for its linker on the path, rustc would first fork the whole of itself.
  const linker = rust.linker ? [`-Clinker=${rust.linker}`] : [];
  command.args.push(...codegenArgs(plan, panicHook), ...linker, ...more);
  return command;
}
