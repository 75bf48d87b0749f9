/** Real Cargo builds a macro and a chain of two libraries, and real rustc links a crate to them. */
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import semver from 'semver';
import { expect, onTestFinished, test } from 'vitest';
import { writeFiles } from '../system/disk.ts';
import { output } from '../system/process.ts';
import { artifactsIn, cargoEnv, JSON_MESSAGES } from '../toolchain/cargo.ts';
import { ensureRust, WEB } from '../toolchain/rust.ts';
import { gatherLibraries } from './libraries.ts';

const rust = await ensureRust(WEB);

const crate = (name, more, source) => ({
  [`${name}-1/Cargo.toml`]: `[package]\nname = "${name}"\nversion = "1.0.0"\nedition = "2021"\n${more}`,
  [`${name}-1/src/lib.rs`]: source,
});
const uses = (...names) =>
  `[dependencies]\n${names.map((name) => `${name} = { path = "../${name}-1" }\n`).join('')}`;

const PROJECT = {
  ...crate('stub', uses('outer', 'a-macro', 'shared'), ''),
  ...crate('outer', uses('inner'), 'pub fn ten() -> u32 { inner::five() * 2 }'),
  ...crate('inner', '', '#[inline(never)] pub fn five() -> u32 { 5 }'),
  // The macro uses this too, so it is built for both targets.
  ...crate('shared', '', 'pub fn two() -> u32 { 2 }'),
  ...crate(
    'a-macro',
    `[lib]\nproc-macro = true\n${uses('shared')}`,
    `use proc_macro::TokenStream;
     #[proc_macro] pub fn thirty(_: TokenStream) -> TokenStream { (shared::two() * 15).to_string().parse().unwrap() }`,
  ),
  'lib.rs':
    '#[no_mangle] pub extern "C" fn answer() -> u32 { a_macro::thirty!() + renamed::ten() + shared::two() }',
  '.cargo/config.toml': `[build]
build-dir = "Cargo.toml/cannot-be-made"
target-dir = "Cargo.toml/cannot-be-made"
rustc-wrapper = "no-such-wrapper"
rustflags = ["--no-such-flag"]`,
  'Cargo.toml': '[workspace]\nmembers = ["stub-1"]\nresolver = "2"',
};

const WANTED = {
  triple: WEB,
  dependencies: [
    { alias: 'a-macro', name: 'a-macro', version: '1.0.0' },
    { alias: 'renamed', name: 'outer', version: '1.0.0' },
    { alias: 'shared', name: 'shared', version: '1.0.0' },
  ],
};

// `RUSTC_BOOTSTRAP` gives an older Cargo what is the default in a newer one, or soon will be.
const NEW_LAYOUT = { RUSTC_BOOTSTRAP: '1', CARGO_UNSTABLE_BUILD_DIR_NEW_LAYOUT: 'true' };
const NO_METADATA = {
  CARGO_UNSTABLE_NO_EMBED_METADATA: 'true',
  CARGO_UNSTABLE_EMBED_METADATA: 'false',
};

test.for([
  ["this Cargo's own layout", {}],
  ['a folder for each crate, with metadata only in .rmeta', { ...NEW_LAYOUT, ...NO_METADATA }],
])("%s, whatever the user's own settings", async ([, unstable], { skip }) => {
  skip(
    'RUSTC_BOOTSTRAP' in unstable && semver.lt(rust.version, '1.95.0'),
    'this Cargo has one layout',
  );
  const cwd = mkdtempSync(join(tmpdir(), 'rockpool libraries '));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  await writeFiles(cwd, PROJECT);
  const users = { ...rust, env: { ...rust.env, ...unstable, RUSTFLAGS: '--no-such-flag' } };
  const messages = await output({
    file: rust.cargo,
    args: ['build', '--package=stub', '--offline', '--release', '--target', WEB, JSON_MESSAGES],
    cwd,
    env: cargoEnv(users, join(cwd, 'target')),
  });
  const built = await gatherLibraries(WANTED, artifactsIn(messages), join(cwd, 'libraries'));
  rmSync(join(cwd, 'target'), { recursive: true });

  const args = [
    ...['lib.rs', '--edition=2021', '--crate-type=cdylib', `--target=${WEB}`],
    ...built.folders.map((folder) => `-Ldependency=${folder}`),
    ...built.externs.map(([name, path]) => `--extern=${name}=${path}`),
  ];
  await output({ file: rust.rustc, args, cwd, env: { ...rust.toolEnv, TMP: cwd } });
  const { instance } = await WebAssembly.instantiate(readFileSync(join(cwd, 'lib.wasm')));
  expect(instance.exports.answer()).toBe(42);
});
