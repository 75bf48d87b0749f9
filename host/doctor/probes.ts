/** Trivial builds, which prove that a toolchain can do what the lessons will ask of it. */
import { join } from 'node:path';
import { externArgs } from '../../core/compiler/arguments.ts';
import { gatherLibraries } from '../compiler/libraries.ts';
import { inTemporaryFolder } from '../system/disk.ts';
import { output } from '../system/process.ts';
import { artifactsIn, cargoEnv, JSON_MESSAGES } from '../toolchain/cargo.ts';
import type { Rust, Triple } from '../toolchain/rust.ts';

const LIMIT = { seconds: 120 };

const manifest = (name: string, more = ''): string =>
  `[package]\nname = "${name}"\nversion = "0.0.0"\nedition = "2021"\n${more}`;

function cargoBuild(rust: Rust, cwd: string, triple: string): Promise<string> {
  const args = ['build', '--offline', '--quiet', '--target', triple, JSON_MESSAGES];
  const env = cargoEnv(rust, join(cwd, 'target'));
  return output({ file: rust.cargo, args, cwd, env }, LIMIT);
}

export function compileLibrary(rust: Rust): Promise<string> {
  return inTemporaryFolder({ 'lib.rs': 'pub fn probe() {}' }, async (cwd) => {
    const args = ['lib.rs', '--crate-type=lib', '--emit=metadata'];
    await output({ file: rust.rustc, args, cwd, env: rust.env }, LIMIT);
    return `${rust.version} (${rust.rustc})`;
  });
}

/** Goes through Cargo, so that a linker named in the user's configuration counts. */
export function linkProgram(rust: Rust): Promise<string> {
  const files = { 'Cargo.toml': manifest('probe', '[workspace]'), 'src/main.rs': 'fn main() {}' };
  return inTemporaryFolder(files, async (cwd) => {
    await cargoBuild(rust, cwd, rust.host);
    return 'links a program';
  });
}

/** As for a lesson: Cargo builds a dependency, and rustc alone links a crate to it. */
export function linkModule(rust: Rust, triple: Triple): Promise<string> {
  const files = {
    'Cargo.toml': manifest('stub', '[dependencies]\nprobe = { path = "library" }\n[workspace]'),
    'src/lib.rs': '',
    'library/Cargo.toml': manifest('probe'),
    'library/src/lib.rs': 'pub fn probe() {}',
    'main.rs': 'fn main() { probe::probe() }',
  };
  return inTemporaryFolder(files, async (cwd) => {
    const wanted = { triple, dependencies: [{ alias: 'probe', name: 'probe', version: '0.0.0' }] };
    const artifacts = artifactsIn(await cargoBuild(rust, cwd, triple));
    const libraries = await gatherLibraries(wanted, artifacts, join(cwd, 'built'));
    const args = [...['main.rs', '--edition=2021', `--target=${triple}`], ...externArgs(libraries)];
    await output({ file: rust.rustc, args, cwd, env: { ...rust.toolEnv, TMP: cwd } }, LIMIT);
    return 'builds a module';
  });
}
