/** Builds the Rust in `analyzer/`, from a copy in the cache folder and at low priority. */
import { readFile } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import type { Files } from '../../core/files.ts';
import { CACHE } from '../paths.ts';
import { writeFiles } from '../system/disk.ts';
import { output, type Command } from '../system/process.ts';
import { CARGO_HOME, EXE, WEB, type Rust } from '../toolchain/rust.ts';

export const ANALYZER_CACHE = join(CACHE, 'analyzer');
const SOURCE = join(ANALYZER_CACHE, 'source');
const TARGET = join(CACHE, 'analyzer-target');

export interface Builder {
  rust: Rust;
  /** Whether learners are compiling meanwhile, and must be left a core. */
  background: boolean;
  onStderr(text: string): void;
}

export function runTool(
  { rust, background, onStderr }: Builder,
  command: Command,
): Promise<string> {
  const cores = Math.max(1, availableParallelism() - (background ? 1 : 0));
  const env = {
    ...rust.env,
    CARGO_BUILD_JOBS: String(cores),
    CARGO_TERM_COLOR: 'never',
    ...command.env,
  };
  return output({ ...command, env }, { background, onStderr });
}

/** Cargo goes by the times of files, so those that are the same are left alone. */
export async function copySource(source: Files): Promise<void> {
  for (const [path, text] of Object.entries(source)) {
    const old = await readFile(join(SOURCE, path), 'utf8').catch(() => undefined);
    if (old !== text) await writeFiles(SOURCE, { [path]: text });
  }
}

function cargoBuild(builder: Builder, args: string[], env: NodeJS.ProcessEnv): Promise<string> {
  const all = ['build', '--locked', '--target-dir', TARGET, ...args];
  return runTool(builder, { file: builder.rust.cargo, args: all, cwd: SOURCE, env });
}

/** Returns the path of the WebAssembly module. */
export async function buildEngine(builder: Builder, env: NodeJS.ProcessEnv = {}): Promise<string> {
  const flags = [
    // Otherwise salsa starts a thread, which this target does not have.
    ...['--cfg', 'no_salsa_async_drops'],
    // A published build must not name its builder's folders.
    `--remap-path-prefix=${CARGO_HOME}=cargo`,
  ];
  await cargoBuild(builder, ['--release', '--target', WEB], {
    ...env,
    CARGO_ENCODED_RUSTFLAGS: flags.join('\x1f'),
  });
  return join(TARGET, WEB, 'release/rockpool_analyzer.wasm');
}

/** Returns the path of the program that outlines libraries. */
export async function buildOutliner(
  builder: Builder,
  env: NodeJS.ProcessEnv = {},
): Promise<string> {
  await cargoBuild(builder, ['--profile', 'tool', '--package', 'outline'], env);
  return join(TARGET, `tool/outline${EXE}`);
}
