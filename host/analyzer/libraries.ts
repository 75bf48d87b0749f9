/**
 * Makes the outlines of std and the wasm-bindgen crates. rustc expands their macros here, once,
 * which the analyzer could do only slowly, and for procedural macros not at all.
 */
import { readFile, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { stringify } from 'smol-toml';
import { CATALOGUE, type Catalogue } from '../../core/analyzer/protocol.ts';
import type { Files } from '../../core/files.ts';
import { ROOT } from '../paths.ts';
import { writeFiles } from '../system/disk.ts';
import { WEB, type Rust } from '../toolchain/rust.ts';
import { ANALYZER_CACHE, buildOutliner, runTool, type Builder } from './cargo.ts';
import { BINDING_CRATES, type Inputs } from './inputs.ts';

const SCRATCH = join(ANALYZER_CACHE, 'libraries');
const EXPAND = ['--cap-lints=allow', '-Zunpretty=expanded'];
/** Lets a stable compiler print expansions, and read the standard library's own source. */
const UNSTABLE = { RUSTC_BOOTSTRAP: '1', STD_ENV_ARCH: 'wasm32' };

/** Each standard crate, and the crates that it names without an `extern crate`. */
const STANDARD = {
  core: [],
  alloc: [],
  std: ['alloc', 'cfg_if', 'dlmalloc', 'hashbrown', 'rustc_demangle', 'std_detect', 'unwind'],
};

/** The macros' own crate cannot run, but its names must be there to import. */
const MACROS = `
/// Exports a function, struct, enum or \`impl\` to JavaScript, or imports an \`extern "C"\` block from it.
#[proc_macro_attribute]
pub fn wasm_bindgen() {}
#[proc_macro]
pub fn link_to() {}
`;

interface Package {
  name: string;
  edition: string;
  manifest_path: string;
  features: Record<string, string[]>;
}

export const standardSource = ({ sysroot }: Rust): string =>
  join(sysroot, 'lib/rustlib/src/rust/library');

function expandStandard(builder: Builder, name: string, externs: string[]): Promise<string> {
  const args = [join(standardSource(builder.rust), name, 'src/lib.rs'), `--crate-name=${name}`];
  args.push(
    '--edition=2024',
    '--crate-type=lib',
    `--target=${WEB}`,
    '-Zforce-unstable-if-unmarked',
  );
  args.push(...externs.map((other) => `--extern=${other}`), ...EXPAND);
  return runTool(builder, { file: builder.rust.rustc, args, env: UNSTABLE });
}

export async function outlineLibraries(builder: Builder, inputs: Inputs): Promise<Files> {
  const outliner = await buildOutliner(builder);
  const dependencies = Object.fromEntries(BINDING_CRATES.map((name) => [name, '*']));
  await writeFiles(SCRATCH, {
    'Cargo.toml': stringify({
      package: { name: 'outlined', edition: '2024' },
      dependencies,
      workspace: {},
    }),
    'Cargo.lock': await readFile(join(ROOT, 'crates/Cargo.lock')),
    'src/lib.rs': '',
  });
  const cargo = (...args: string[]): Promise<string> =>
    runTool(builder, {
      file: builder.rust.cargo,
      args,
      cwd: SCRATCH,
      env: { ...UNSTABLE, CARGO_TARGET_DIR: 'target' },
    });
  const metadata = await cargo('metadata', '--format-version=1', `--filter-platform=${WEB}`);
  const { packages } = JSON.parse(metadata) as { packages: Package[] };

  const files: Files = { '/wasm_bindgen_macro/lib.rs': MACROS };
  const catalogue: Catalogue = {
    rust: inputs.rust,
    libraries: [],
    webSysFeatures: {},
    webSysUsers: inputs.webSysUsers,
  };
  async function add(name: string, edition: string, args: string[]): Promise<void> {
    const outline = JSON.parse(await runTool(builder, { file: outliner, args })) as Files;
    for (const [path, text] of Object.entries(outline)) files[`/${name}/${path}`] = text;
    const earlier = catalogue.libraries.map((library) => library.name);
    const dependencies = earlier.filter((other) => /^(wasm_bindgen(_macro)?|js_sys)$/.test(other));
    catalogue.libraries.push({ name, edition, dependencies });
  }
  async function addExpanded(name: string, edition: string, text: string): Promise<void> {
    const file = join(SCRATCH, 'expanded.rs');
    await writeFile(file, text);
    await add(name, edition, ['expanded', file]);
    await rm(file);
  }

  for (const [name, externs] of Object.entries(STANDARD)) {
    await addExpanded(name, '2024', await expandStandard(builder, name, externs));
  }
  catalogue.libraries.push({ name: 'wasm_bindgen_macro', edition: '2021', dependencies: [] });
  for (const name of BINDING_CRATES) {
    const found = packages.find((one) => one.name === name);
    if (!found) throw new Error(`Cargo did not find ${name}`);
    if (name === 'web-sys') {
      // Its `cfg` attributes must survive, so that each project sees only its own features.
      catalogue.webSysFeatures = found.features;
      await add('web_sys', found.edition, ['bindings', join(dirname(found.manifest_path), 'src')]);
    } else {
      const text = await cargo(
        'rustc',
        `--package=${name}`,
        '--profile=check',
        `--target=${WEB}`,
        '--',
        ...EXPAND,
      );
      await addExpanded(name.replaceAll('-', '_'), found.edition, text);
    }
  }
  return { ...files, [CATALOGUE]: JSON.stringify(catalogue) };
}
