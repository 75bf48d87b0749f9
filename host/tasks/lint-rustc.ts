/** Clippy for our own Rust here, which builds only beside rustc's source and with the pinned version. */
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { WASI } from '../../core/compiler/targets.ts';
import { inTemporaryFolder } from '../system/disk.ts';
import { output } from '../system/process.ts';
import { EXE } from '../toolchain/rust.ts';
import { ROOT } from '../paths.ts';
import { SOURCE, SYSROOT } from '../rustc/build/pinned.ts';
import { buildRustc } from '../rustc/build/rustc.ts';
import { ensureToolchain } from '../rustc/build/toolchain.ts';
import { MACRO_ENTRY } from '../rustc/build/tools.ts';

export async function lintRustc(): Promise<void> {
  const { sysroot, env } = await ensureToolchain();
  const file = join(sysroot, 'bin', `clippy-driver${EXE}`);
  // `cargo clippy` would go over all of rustc again, where this reuses what is built.
  await buildRustc({ RUSTC_WORKSPACE_WRAPPER: file, CLIPPY_ARGS: '-Dwarnings' });

  const guest = [...MACRO_ENTRY, '--crate-type=lib'];
  const programs = globSync('*.rs', {
    cwd: join(ROOT, 'host/rustc/tests/programs'),
    absolute: true,
  }).map((path) => [path]);
  await inTemporaryFolder({}, async (folder) => {
    for (const args of [
      guest,
      ['wrapper.rs'],
      ['std/build_time.rs', '--crate-type=lib'],
      ...programs,
    ]) {
      args.push('--edition=2024', `--target=${WASI}`, `--sysroot=${SYSROOT}`, '-Dwarnings');
      args.push('--emit=metadata', `--out-dir=${folder}`);
      await output({ file, args, cwd: SOURCE, env: { ...env, RUSTC_BOOTSTRAP: '1' } });
    }
  });
}
