/**
 * The way to wasm32 where rustup is missing or cannot download. Debian ships a recent compiler
 * and the standard library's source, but only an old wasm32 library, so we build that ourselves.
 */
import { chmod, copyFile, mkdir, readdir, rename, rm, symlink } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { CACHE } from '../paths.ts';
import { ensureSystemPackages } from '../system/apt.ts';
import { writeFiles } from '../system/disk.ts';
import { output } from '../system/process.ts';
import { cargoProgress, task } from '../system/progress.ts';
import { artifactsIn, cargoEnv, isBuiltFor, JSON_MESSAGES } from './cargo.ts';

const SYSROOT = join(CACHE, 'debian-rust');
const RUSTC = '/usr/bin/rustc';
const WASI_LIBC = '/usr/lib/wasm32-wasi';

/** Debian's compiler, pointed at our sysroot. It exists once the first target has been built. */
export const DEBIAN_RUSTC = join(SYSROOT, 'bin/rustc');

async function link(target: string, path: string): Promise<void> {
  await rm(path, { force: true });
  await symlink(target, path);
}

export async function buildDebianTarget(triple: string): Promise<void> {
  const purpose = 'Building for WebAssembly';
  await ensureSystemPackages(['rustc-web', 'cargo-web', 'rust-web-src', 'wasi-libc'], purpose);
  const about = await output({ file: RUSTC, args: ['-vV'] });
  const lld = `lld-${/LLVM version: (\d+)/.exec(about)?.[1]}`;
  await ensureSystemPackages([lld], purpose);
  const rustlib = join(await output({ file: RUSTC, args: ['--print', 'sysroot'] }), 'lib/rustlib');

  const built = await buildStd(triple, rustlib);
  const draft = join(SYSROOT, 'draft');
  await rm(draft, { recursive: true, force: true });
  await mkdir(join(draft, 'lib/self-contained'), { recursive: true });
  for (const file of built) await copyFile(file, join(draft, 'lib', basename(file)));
  if (triple.includes('wasi')) {
    await copyMatching(WASI_LIBC, join(draft, 'lib/self-contained'), /^(crt1.*\.o|libc\.a)$/);
  }

  const ours = join(SYSROOT, 'lib/rustlib');
  const host = /host: (\S+)/.exec(about)?.[1] ?? 'host';
  await rm(join(ours, host), { recursive: true, force: true });
  await mkdir(join(ours, host, 'bin'), { recursive: true });
  for (const name of [join(host, 'lib'), 'src']) await link(join(rustlib, name), join(ours, name));
  // Debian's own link comes in a package that needs the whole of LLVM.
  await link(join('/usr/bin', lld), join(ours, host, 'bin/rust-lld'));
  await rm(join(ours, triple), { recursive: true, force: true });
  await rename(draft, join(ours, triple));
  // Without a rustdoc here Cargo may find rustup's, which cannot read this compiler's libraries.
  for (const tool of ['bin/rustdoc', 'bin/rustc']) {
    const script = `#!/bin/sh\nexec /usr/${tool} --sysroot "\${0%/${tool}}" "$@"\n`;
    await writeFiles(SYSROOT, { [tool]: script });
    await chmod(join(SYSROOT, tool), 0o755);
  }
  await link('/usr/bin/cargo', join(SYSROOT, 'bin/cargo'));
}

/** Returns the library files. */
async function buildStd(triple: string, rustlib: string): Promise<string[]> {
  const cwd = join(SYSROOT, 'empty');
  await writeFiles(cwd, {
    'Cargo.toml': '[package]\nname = "empty"\nversion = "0.0.0"\nedition = "2021"\n[workspace]\n',
    'src/lib.rs': '',
  });
  const args = [
    ...['build', '--release', '--offline', '--target', triple, JSON_MESSAGES],
    '-Zbuild-std=std,panic_abort,test',
    ...['--config', 'source.crates-io.replace-with="std"'],
    ...['--config', `source.std.directory="${rustlib}/src/rust/library/vendor"`],
  ];
  const flags = ['-Zforce-unstable-if-unmarked', '-Cembed-bitcode=yes'];
  const debian = { env: { ...process.env, RUSTC, RUSTC_BOOTSTRAP: '1' } };
  const env = cargoEnv(debian, join(cwd, 'target'), flags);
  const messages = await task(`Building the standard library for ${triple}`, (report) =>
    output({ file: '/usr/bin/cargo', args, cwd, env }, { onStderr: cargoProgress(report) }),
  );
  return artifactsIn(messages)
    .filter(({ target }) => target.name !== 'empty')
    .flatMap(({ filenames }) => filenames)
    .filter((path) => /\.(rlib|rmeta)$/.test(path) && isBuiltFor(triple, path));
}

async function copyMatching(from: string, to: string, pattern: RegExp): Promise<void> {
  for (const name of await readdir(from)) {
    if (pattern.test(name)) await copyFile(join(from, name), join(to, name));
  }
}
