/** The tools that run after rustc, and the objects that are linked into programs and macros. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { WASI, WEB, type Triple } from '../../../core/compiler/targets.ts';
import { ROOT } from '../../paths.ts';
import { output } from '../../system/process.ts';
import { cargoBuild, moduleOf, type CargoCall } from './cargo.ts';
import { copyTree } from './copy.ts';
import { wasmCall } from './dependencies.ts';
import { HOME, LLVM_PACKAGE, SOURCE, SYSROOT } from './pinned.ts';
import { sharingMemory } from './shared-memory.ts';
import { ensureStd } from './sysroot.ts';
import { ensureToolchain } from './toolchain.ts';

/** LLVM's programs in one WASI module, which takes the program's name as its first argument. */
export const readLlvm = (): Uint8Array =>
  sharingMemory(readFileSync(join(LLVM_PACKAGE, 'gen/llvm.core.wasm')));

export const BINDGEN: CargoCall = { ...wasmCall(join(HOME, 'bindgen')), targetDir: undefined };

/** The same small command that the native compiler uses. */
export async function buildBindgen(): Promise<Buffer> {
  await ensureStd(WASI);
  copyTree(join(ROOT, 'host/toolchain/bindgen'), ['**'], BINDGEN.cwd);
  const args = ['--release', '--locked', `--target=${WASI}`];
  args.push('--config', 'profile.release.opt-level="s"');
  const built = await cargoBuild('Building wasm-bindgen for the browser', args, BINDGEN);
  return readFileSync(moduleOf(built, 'wasm-bindgen'));
}

async function buildObject(cwd: string, triple: Triple, args: string[]): Promise<Buffer> {
  await ensureStd(triple);
  const { rustc, env } = await ensureToolchain();
  const object = join(HOME, 'object.o');
  args.push('--edition=2024', '--crate-type=rlib', `--target=${triple}`, `--sysroot=${SYSROOT}`);
  args.push('-Copt-level=s', '-Ccodegen-units=1', '--emit=obj', '-o', object);
  await output({ file: rustc, args, cwd, env: { ...env, RUSTC_BOOTSTRAP: '1' } });
  return readFileSync(object);
}

export const buildPanicHook = (): Promise<Buffer> =>
  buildObject(join(ROOT, 'host/compiler'), WEB, ['panic-hook.rs']);

export const MACRO_ENTRY = [
  'macro-bridge/src/lib.rs',
  '--cfg=feature="guest"',
  '--cfg=feature="declared"',
];

export const buildMacroEntry = (): Promise<Buffer> =>
  buildObject(SOURCE, WASI, [...MACRO_ENTRY, '--crate-name=macro_entry']);

export const buildStandIns = (): Promise<Buffer> =>
  buildObject(SOURCE, WASI, ['std/build_time.rs']);
