/** Makes each common mistake for real: compiled by rustc, and run in the frame. */
import { afterAll, expect, test } from 'vitest';
import { Checker } from '../browser/checker.ts';
import { openWorkspace } from '../workspace.ts';
import { judge } from './judge.ts';

const { course, compiler, assets } = await openWorkspace();
const CHECKS = `export default [{ name: 'runs', run: async (t) => {
  await t.page();
  await t.until(() => globalThis.done, 'the page');
  t.equal(globalThis.result, globalThis.expected);
} }];`;
const checker = new Checker({
  load: async (path) => (path.endsWith('checks.js') ? CHECKS : assets.load(path)),
});
afterAll(() => checker.close());

const MANIFEST = `[package]
name = "app"
version = "0.1.0"
edition = "2021"

[lib]
crate-type = ["cdylib"]

[dependencies]
wasm-bindgen = "0.2"
`;
const WEB = `${MANIFEST}js-sys = "0.3"
serde-wasm-bindgen = "0.6"
web-sys = { version = "0.3", features = ["Document", "Window"] }
`;
const START = `import init, * as app from '../pkg/app.js';\nconst wasm = await init();\n`;

async function attempt({
  rust = '',
  js = '',
  start = START,
  manifest = MANIFEST,
  more = {},
  bindings = [],
  end = 'globalThis.done = true;',
}) {
  const files = {
    'Cargo.toml': manifest,
    'src/lib.rs': `#![allow(unused)]\nuse wasm_bindgen::prelude::*;\n${rust}\n`,
    'index.html': '<script type="module" src="www/main.js"></script>',
    'www/main.js': `${start}${js}\n${end}`,
    ...more,
  };
  const step = { ...course[0].steps[0], starter: {}, bindings, patience: 20 };
  const verdict = await judge({ files }, { lesson: course[0], step }, { compiler, checker });
  return {
    passed: verdict.passed,
    seen: [
      ...verdict.diagnostics.map((d) => d.rendered),
      ...verdict.checks.map((c) => c.message),
    ].join('\n'),
    hints: verdict.hints.map(({ title, text }) => `${title}: ${text}`),
  };
}

const exported = (item) => `#[wasm_bindgen]\n${item}\n`;
const counter = (methods, attribute = '#[wasm_bindgen]') =>
  `${exported('pub struct Counter { n: u32 }')}${attribute}\nimpl Counter {\n    pub fn new() -> Counter { Counter { n: 0 } }\n    pub fn get(&self) -> u32 { self.n }\n    ${methods}\n}`;
const onWeb = (body) => ({
  manifest: WEB,
  rust: exported(`pub fn go() { ${body} }`),
  js: 'app.go();',
});
const running = (body) => ({ rust: exported(`pub fn go() { ${body} }`), js: 'app.go();' });
const ADD = exported('pub fn add(a: u32, b: u32) -> u32 { a + b }');
const DOCUMENT = 'web_sys::window().unwrap().document().unwrap()';

test.each([
  [
    'a struct with no attribute',
    { rust: `pub struct Point;\n${exported('pub fn origin() -> Point { Point }')}` },
    /WasmAbi/,
    /`Point` is not exported/,
  ],
  [
    'a function with no attribute',
    { rust: `${ADD}pub fn twice() {}`, js: 'app.twice();' },
    /is not a function/,
    /`#\[wasm_bindgen\]` above `twice`/,
  ],
  [
    'an import of what is not exported',
    { rust: `${ADD}fn twice() {}`, start: `import { twice } from '../pkg/app.js';` },
    /export named 'twice'/,
    /make `twice` `pub`, and put/,
  ],
  [
    'an impl with no attribute',
    { rust: counter('', ''), js: 'app.Counter.new();' },
    /is not a function/,
    /above `impl Counter`/,
  ],
  [
    'a private method',
    { rust: counter('fn bump(&mut self) {}'), js: 'app.Counter.new().bump();' },
    /is not a function/,
    /make `bump` `pub`\./,
  ],
  [
    'a name in camel case',
    { rust: exported('pub fn add_up() {}'), js: 'app.addUp();' },
    /is not a function/,
    /js_name = addUp/,
  ],
  [
    'a borrowed result',
    { rust: exported('pub fn first(text: &str) -> &str { text }') },
    /borrowed ref/,
    /`first` returns `&str`.*`String`/,
  ],
  [
    'a public String field',
    { rust: exported('pub struct Person {\n    pub name: String,\n}') },
    /Copy/,
    /getter_with_clone\)\]` above `name`/,
  ],
  ['an array', { rust: exported('pub fn sum(values: [u32; 4]) {}') }, /FromWasmAbi/, /`&\[u32\]`/],
  [
    'a tuple',
    { rust: exported('pub fn go(at: (u32, u32)) {}') },
    /FromWasmAbi/,
    /`\(u32, u32\)`.*separate arguments/,
  ],
  [
    'a generic',
    { rust: exported('pub fn same<T>(value: T) -> T { value }') },
    /type parameters|generic/,
    /`same` is generic/,
  ],
  ['a web-sys module', onWeb('web_sys::console::log_0();'), /E0433/, /add `"console"`/],
  [
    'a web-sys type',
    { manifest: WEB, rust: 'use web_sys::{Gamepad, Window};' },
    /E0432/,
    /add `"Gamepad"` to/,
  ],
  [
    "a web-sys method's result",
    onWeb(`${DOCUMENT}.body();`),
    /E0599/,
    /`Document::body`, add `"HtmlElement"`/,
  ],
  [
    "a web-sys method's argument",
    onWeb('web_sys::window().unwrap().scroll_with_scroll_to_options(todo!());'),
    /E0599/,
    /add `"ScrollToOptions"`/,
  ],
  ['an inherited web-sys method', onWeb(`${DOCUMENT}.child_nodes();`), /E0599/, /add `"NodeList"`/],
  [
    'a bare extern block, called safely',
    { rust: `extern "C" {\n    fn beep();\n}\n${exported('pub fn go() { beep() }')}` },
    /unsafe/,
    /takes `beep` for a C function/,
  ],
  [
    'a bare extern block, linked',
    { rust: `extern "C" {\n    fn beep();\n}\n${exported('pub fn go() { unsafe { beep() } }')}` },
    /undefined symbol|"env"/,
    /takes `beep` for a C function/,
  ],
  [
    'no use of wasm-bindgen',
    { more: { 'src/lib.rs': 'pub fn go() {}' } },
    /intrinsics/,
    /Nothing is marked/,
  ],
  [
    'no prelude',
    { more: { 'src/lib.rs': ADD } },
    /cannot find attribute/,
    /at the top of `src\/lib.rs`/,
  ],
  [
    'no cdylib',
    { manifest: MANIFEST.replace('cdylib', 'rlib') },
    /cdylib/,
    /crate-type = \["cdylib"/,
  ],
  [
    'getrandom with no source',
    { manifest: `${MANIFEST}getrandom = "0.3"\n` },
    /not supported/,
    /version = "0.3", features = \["wasm_js"\]/,
  ],
  [
    'Instant',
    running('std::time::Instant::now();'),
    /not implemented on this platform/,
    /web-time/,
  ],
  [
    'a thread',
    running('std::thread::spawn(|| ());'),
    /not supported on this platform/,
    /Web Worker/,
  ],
  ['a file', running('std::fs::read("a").unwrap();'), /not supported on this platform/, /no files/],
  [
    'a call before init',
    { rust: ADD, start: START.replace('await ', ''), js: 'app.add(1, 2);' },
    /properties of undefined/,
    /`await init\(\);`/,
  ],
  [
    'init imported by name',
    { rust: ADD, start: `import { init } from '../pkg/app.js';` },
    /export named 'init'/,
    /default export/,
  ],
  [
    'memory imported from the glue',
    { rust: ADD, start: `import { memory } from '../pkg/app.js';` },
    /export named 'memory'/,
    /\{ memory \} = await init/,
  ],
  [
    'new with no constructor',
    { rust: counter(''), js: 'new app.Counter().get();' },
    /null pointer/,
    /`Counter` has no constructor/,
  ],
  [
    'use after free',
    { rust: counter(''), js: 'const c = app.Counter.new(); c.free(); c.get();' },
    /null pointer/,
    /after its `free\(\)`/,
  ],
  [
    'use after a self method',
    {
      rust: counter('pub fn finish(self) {}'),
      js: 'const c = app.Counter.new(); c.finish(); c.get();',
    },
    /null pointer/,
    /`finish` takes `self`/,
  ],
  [
    'a dropped closure',
    {
      rust: exported(
        'pub fn make() -> JsValue { let tick = Closure::<dyn FnMut()>::new(|| ()); tick.as_ref().clone() }',
      ),
      js: 'app.make()();',
    },
    /after being dropped/,
    /`tick\.forget\(\)`/,
  ],
  [
    're-entering',
    {
      manifest: WEB,
      rust: counter(
        'pub fn each(&mut self, f: &js_sys::Function) -> Result<JsValue, JsValue> { f.call0(&JsValue::NULL) }',
      ),
      js: 'const c = app.Counter.new(); c.each(() => c.get());',
    },
    /recursive use/,
    /`each`/,
  ],
  [
    'use after a panic',
    {
      rust: counter('pub fn bump(&mut self) { panic!() }'),
      js: 'const c = app.Counter.new(); try { c.bump(); } catch {} c.get();',
    },
    /recursive use/,
    /A panic inside/,
  ],
  [
    'a panic with no hook',
    running('panic!("no {}", 7);'),
    /panicked at src\/lib\.rs:4:15:\nno 7/,
    /`src\/lib\.rs:4`/,
  ],
  [
    'a panic in a stripped build',
    { ...running('panic!();'), manifest: `${MANIFEST}[profile.release]\nstrip = true\n` },
    /RuntimeError: unreachable/,
    /console_error_panic_hook::set_once/,
  ],
  [
    'a detached view',
    {
      rust: ADD,
      js: 'const cells = new Uint8Array(wasm.memory.buffer, 0, 4);\nwasm.memory.grow(1);\ncells.fill(1);',
    },
    /detached/,
    /`cells` becomes empty/,
  ],
  [
    'an empty view',
    {
      rust: ADD,
      js: 'const cells = new Uint8Array(wasm.memory.buffer, 0, 4);\nwasm.memory.grow(1);\nglobalThis.expected = 0; globalThis.result = cells[0];',
    },
    /Received: undefined/,
    /`cells` becomes empty/,
  ],
  [
    'a number for a u64',
    { rust: exported('pub fn fib(n: u64) {}'), js: 'app.fib(10);' },
    /BigInt/,
    /`10n`/,
  ],
  [
    'a HashMap through serde',
    {
      manifest: WEB,
      rust: exported(
        'pub fn counts() -> JsValue { serde_wasm_bindgen::to_value(&std::collections::HashMap::from([("a", 1)])).unwrap() }',
      ),
      js: `globalThis.expected = '{"a":1}'; globalThis.result = JSON.stringify(app.counts());`,
    },
    /Received: "\{\}"/,
    /serialize_maps_as_objects/,
  ],
  [
    'window() in a worker',
    {
      ...onWeb('web_sys::window().unwrap();'),
      js: `new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });`,
      end: '',
      more: { 'www/worker.js': `${START}app.go();` },
    },
    /None/,
    /worker has no `window`/,
  ],
  [
    'bundler output in a page',
    { rust: ADD, bindings: ['bundler'], start: `import '../pkg-bundler/app.js';` },
    /MIME type/,
    /--target web/,
  ],
])('%s', async (_, project, message, hint) => {
  const { passed, seen, hints } = await attempt(project);
  expect(passed).toBe(false);
  expect(seen).toMatch(message);
  expect(hints, seen).toEqual([expect.stringMatching(hint)]);
});

test('println! runs, and is pointed out', async () => {
  const { passed, hints } = await attempt(running('println!("hello");'));
  expect(passed).toBe(true);
  expect(hints).toEqual([expect.stringMatching(/`println!` prints nothing/)]);
});

test('another version of wasm-bindgen is explained, in the page and in the terminal', async () => {
  const manifest = MANIFEST.replace('"0.2"', '"=0.2.40"');
  const inPage = await compiler.compile(
    { 'Cargo.toml': manifest, 'src/lib.rs': '' },
    course[0].steps[0],
  );
  expect(inPage.hints).toMatchObject([{ title: 'The wasm-bindgen versions differ' }]);
  expect(await attempt({ manifest, rust: ADD })).toMatchObject({
    passed: true,
    hints: [expect.stringContaining('`=0.2.40`')],
  });
});

test('a right program gets no hint', async () => {
  expect(await attempt({ rust: ADD, js: 'app.add(1, 2);' })).toEqual({
    passed: true,
    seen: '',
    hints: [],
  });
});
