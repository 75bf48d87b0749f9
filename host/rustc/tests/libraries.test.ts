import { describe, expect, test, vi } from 'vitest';
import { ASSETS } from '../../../core/assets.ts';
import { WasmCompiler } from '../../../core/compiler/wasm/compiler.ts';
import { openWorkspace } from '../../workspace.ts';
import { partsOnDisk, spawner } from '../node-compiler.ts';
import { requirePublished } from '../published.ts';
import { runProgram } from './programs.ts';

const { course, assets } = await openWorkspace();
const spawn = spawner(await assets.load(ASSETS.rustcRunner));
const parts = partsOnDisk(await requirePublished(course));

function compilerWith(stored = new Map(), onProgress = () => undefined) {
  const store = {
    get: async (key) => stored.get(key),
    set: async (key, library, label) => void stored.set(key, { ...library, label }),
  };
  return new WasmCompiler(parts, spawn, { runners: 2, store, onProgress });
}
const compiler = compilerWith();

const WASI = { target: 'wasi', bindings: [] };
const manifest = (name, rest = '') =>
  `[package]\nname = "${name}"\nversion = "1.2.3"\nedition = "2024"\n${rest}`;

async function outputOf(files, using = compiler) {
  const { package: built, diagnostics } = await using.compile(files, WASI);
  expect(diagnostics.map(({ rendered }) => rendered)).toEqual([]);
  return runProgram(Buffer.from(built.base64[built.wasm], 'base64'));
}

/** A program with one library of its own. */
const withLibrary = (files, main = 'fn main() { print!("{} ", inner::VALUE); }') => ({
  'Cargo.toml': manifest('outer', '[dependencies]\ninner = { path = "inner" }'),
  'src/main.rs': main,
  'inner/Cargo.toml': manifest('inner'),
  ...files,
});

describe('procedural macros', () => {
  const MACROS = {
    'inner/Cargo.toml': manifest(
      'inner',
      '[lib]\nproc-macro = true\n[dependencies]\nsyn = "2"\nquote = "1"',
    ),
    'inner/word.txt': 'limpet',
    'inner/src/lib.rs': `use proc_macro::TokenStream;
      macro_rules! made { ($name:ident) => {
        #[proc_macro] pub fn $name(_: TokenStream) -> TokenStream {
          assert!(std::fs::canonicalize("inner/absent.txt").is_err());
          let path = std::fs::canonicalize("inner/src/../word.txt").unwrap();
          assert!(path.is_absolute() && path.ends_with("inner/word.txt"));
          let word = std::fs::read_to_string(path).unwrap();
          quote::quote!(#word).into()
        }
      } }
      made!(word);
      #[proc_macro_derive(Named, attributes(shy))]
      pub fn named(input: TokenStream) -> TokenStream {
        let name = syn::parse_macro_input!(input as syn::DeriveInput).ident;
        assert!(name != "Rude", "not that name");
        quote::quote!(impl #name { const NAME: &str = stringify!(#name); }).into()
      }
      #[proc_macro_attribute]
      pub fn instead(with: TokenStream, _: TokenStream) -> TokenStream { with }`,
  };

  test('of each kind are built and called, and can read the project', async () => {
    const main = `#[derive(inner::Named)] #[shy] struct Crab;
      #[inner::instead(const N: u8 = 7;)] struct Gone;
      fn main() { let _ = Crab; print!("{} {} {N} ", Crab::NAME, inner::word!()); }`;
    expect(await outputOf(withLibrary(MACROS, main))).toBe('Crab limpet 7 exit 0');
  });

  test('that panic give an error at the call', async () => {
    const main = '#[derive(inner::Named)] struct Rude;\nfn main() {}';
    const { diagnostics } = await compiler.compile(withLibrary(MACROS, main), WASI);
    expect(diagnostics[0]).toMatchObject({ span: { file: 'src/main.rs', line: 1 } });
    expect(diagnostics[0].rendered).toContain('not that name');
  });

  test('keep the parts that an older syn leaves out on WebAssembly', async () => {
    const files = withLibrary(
      {
        'inner/Cargo.toml': manifest(
          'inner',
          '[lib]\nproc-macro = true\n[features]\ndefault = ["proc-macro"]\nproc-macro = []',
        ),
        'inner/src/lib.rs': `#[cfg(not(all(target_arch = "wasm32", any(target_os = "unknown", target_os = "wasi"))))]
          #[proc_macro] pub fn same(input: proc_macro::TokenStream) -> proc_macro::TokenStream { input }`,
      },
      'fn main() { print!("{} ", inner::same!(5)); }',
    );
    expect(await outputOf(files)).toBe('5 exit 0');
  });

  test('that came with no module are built when they are called', async () => {
    const files = {
      'Cargo.toml': manifest('outer', '[dependencies]\nthiserror = "2"'),
      'src/main.rs': `#[derive(thiserror::Error, Debug)] #[error("{0} legs")] struct Odd(u8);
        fn main() { print!("{} ", Odd(7)); }`,
    };
    expect(await outputOf(files)).toBe('7 legs exit 0');
  });
});

describe('build scripts', () => {
  test('can ask rustc, probe it, write code, and talk to their dependents', async () => {
    const files = withLibrary(
      {
        'inner/Cargo.toml': manifest('inner', 'links = "tide-table"'),
        'inner/seed.txt': '41',
        'inner/build.rs': `use std::{env, fs, io::Write, process::{Command, Stdio}};
          fn compiles(code: &str) -> bool {
            let mut rustc = Command::new(env::var("RUSTC").unwrap())
              .args(["-", "--crate-type=lib", "--emit=llvm-ir", "--target", &env::var("TARGET").unwrap()])
              .args(["--out-dir", &env::var("OUT_DIR").unwrap()])
              .stdin(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
            rustc.stdin.take().unwrap().write_all(code.as_bytes()).unwrap();
            rustc.wait().unwrap().success()
          }
          fn main() {
            let version = Command::new("rustc").arg("--version").output().unwrap().stdout;
            assert!(version.starts_with(b"rustc 1."));
            assert!(compiles("pub fn f() -> String { String::new() }") && !compiles("use nothing;"));
            assert!(Command::new("cc").status().is_err());
            assert_eq!(env::var("CARGO_CFG_TARGET_OS").unwrap(), "wasi");
            assert!(!fs::metadata(env::var("OUT_DIR").unwrap()).unwrap().permissions().readonly());
            let seed = fs::read_to_string("seed.txt").unwrap();
            fs::write(env::var("OUT_DIR").unwrap() + "/value.rs", seed + " + 1").unwrap();
            println!("cargo::rustc-cfg=probed\\ncargo:high=noon");
          }`,
        'inner/src/lib.rs':
          '#[cfg(probed)] pub const VALUE: u8 = include!(concat!(env!("OUT_DIR"), "/value.rs"));',
        'build.rs':
          'fn main() { println!("cargo::rustc-env=WHEN={}", std::env::var("DEP_TIDE_TABLE_HIGH").unwrap()); }',
      },
      'fn main() { print!("{} {} ", inner::VALUE, env!("WHEN")); }',
    );
    expect(await outputOf(files)).toBe('42 noon exit 0');
  });

  test('see no file of this machine, and a failure names the crate and the cause', async () => {
    const script = `fn main() { std::fs::read(${JSON.stringify(import.meta.filename)}).expect("no way out"); }`;
    const files = withLibrary({ 'inner/build.rs': script, 'inner/src/lib.rs': '' });
    const { diagnostics } = await compiler.compile(files, WASI);
    expect(diagnostics[0].message).toMatch(/build script failed for `inner` 1.2.3.*no way out/s);
  });

  test('that start a thread are told that they cannot', async () => {
    const script = 'fn main() { std::thread::Builder::new().spawn(|| ()).unwrap(); }';
    const files = withLibrary({ 'inner/build.rs': script, 'inner/src/lib.rs': '' });
    const { diagnostics } = await compiler.compile(files, WASI);
    expect(diagnostics[0].message).toContain('cannot run two threads at once');
  });

  test('may start a thread for its larger stack', async () => {
    const script = `fn main() {
      let name = String::from("deep");
      let thread = std::thread::Builder::new().stack_size(128 << 20).spawn(move || name + "er");
      println!("cargo:rustc-env=MADE={}", thread.unwrap().join().unwrap());
    }`;
    const lib = 'pub const VALUE: &str = env!("MADE");';
    const files = withLibrary({ 'inner/build.rs': script, 'inner/src/lib.rs': lib });
    expect(await outputOf(files)).toBe('deeper exit 0');
  });
});

test("an error in the project's own library points into it, and an edit to it is built", async () => {
  const wrong = withLibrary({ 'inner/src/lib.rs': 'pub const VALUE: u8 = "";' });
  expect(await compiler.compile(wrong, WASI)).toMatchObject({
    failure: 'code',
    diagnostics: [{ code: 'E0308', span: { file: 'inner/src/lib.rs' } }],
  });
  for (const value of [1, 2]) {
    const files = withLibrary({ 'inner/src/lib.rs': `pub const VALUE: u8 = ${value};` });
    expect(await outputOf(files)).toBe(`${value} exit 0`);
  }
});

test('a build that is stopped goes on where it was, and a later visit builds nothing', async () => {
  const files = {
    'Cargo.toml': manifest('outer', '[dependencies]\nserde_json = "1"'),
    'src/main.rs': 'fn main() { print!("{} ", serde_json::json!({ "legs": 8 })); }',
  };
  const stored = new Map();
  const first = compilerWith(stored, (progress) => progress?.done > 0 && first.stopLibraries());
  await expect(first.compile(files, WASI)).rejects.toThrow('stopped');
  const kept = [...stored.values()].map(({ label }) => label.split(' ')[0]);
  expect(kept).not.toEqual([]);

  const built = new Set();
  const second = compilerWith(stored, (progress) => progress?.building.forEach(built.add, built));
  expect(await outputOf(files, second)).toBe('{"legs":8} exit 0');
  expect([...built]).toContain('serde_json');
  expect(kept.filter((name) => built.has(name))).toEqual([]);

  const onProgress = vi.fn();
  expect(await outputOf(files, compilerWith(stored, onProgress))).toBe('{"legs":8} exit 0');
  expect(onProgress.mock.calls.flat()).toEqual([]);
});

test('another cfg-if does not have wasm-bindgen built again', async () => {
  const rest = `[lib]\ncrate-type = ["cdylib"]\n[dependencies]\njs-sys = "0.3"
    [patch.crates-io]\ncfg-if = { path = "cfg-if" }`;
  const files = {
    'Cargo.toml': manifest('old', rest),
    'src/lib.rs': 'pub fn now() -> f64 { js_sys::Date::now() }',
    'cfg-if/Cargo.toml': manifest('cfg-if'),
    'cfg-if/src/lib.rs': '',
  };
  const stored = new Map();
  const result = await compilerWith(stored).compile(files, { target: 'web', bindings: [] });
  expect(result).toMatchObject({ ok: true });
  expect(stored.size).toBe(0);
});

test('any feature of web-sys is built, on the prebuilt wasm-bindgen', async () => {
  const dependencies = `wasm-bindgen = "0.2"
    web-sys = { version = "0.3", features = ["WebGl2RenderingContext"] }`;
  const files = {
    'Cargo.toml': manifest('gl', `[lib]\ncrate-type = ["cdylib"]\n[dependencies]\n${dependencies}`),
    'src/lib.rs': `#[wasm_bindgen::prelude::wasm_bindgen]
      pub fn draw(gl: &web_sys::WebGl2RenderingContext) { gl.draw_arrays_instanced(4, 0, 3, 2) }`,
  };
  const stored = new Map();
  const result = await compilerWith(stored).compile(files, { target: 'web', bindings: [] });
  expect(result.package?.text['pkg/gl.js']).toContain('.drawArraysInstanced(');
  expect([...stored.values()].map(({ label }) => label)).toEqual([
    expect.stringMatching(/^web-sys /),
  ]);
});

test('a crate with no wasm-bindgen is told how to import, and then gives a module with no glue', async () => {
  const crate = (attribute) => ({
    'Cargo.toml':
      '[package]\nname = "a-b"\nversion = "1.0.0"\nedition = "2021"\n[lib]\ncrate-type = ["cdylib"]',
    'src/lib.rs': `${attribute} extern "C" { fn show(); } #[no_mangle] pub unsafe extern "C" fn go() { show() }`,
  });
  const web = { target: 'web', bindings: [] };
  const { hints } = await compiler.compile(crate(''), web);
  const [, cure] = /Put `(.*?)`/.exec(hints[0].text);
  const { package: made } = await compiler.compile(crate(cure), web);
  expect(made).not.toHaveProperty('glue');
  const config = { '.cargo/config.toml': 'build.rustflags = ["-Clink-arg=--allow-undefined"]' };
  expect(await compiler.compile({ ...crate(''), ...config }, web)).toMatchObject({ ok: true });
  const module = new WebAssembly.Module(Buffer.from(made.base64[made.wasm], 'base64'));
  expect(WebAssembly.Module.imports(module)).toEqual([
    { module: 'env', name: 'show', kind: 'function' },
  ]);
});
