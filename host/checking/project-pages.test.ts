/** Pages as people write them, each in the shape that its tool's template has. */
import { describe, expect, test, vi } from 'vitest';
import { readConfig } from '../../core/bundle/config.ts';
import { withLocationStandIn } from '../../core/bundle/location.ts';
import { publishable } from '../../core/bundle/publish.ts';
import { SiteBuilder } from '../../core/bundle/site.ts';
import { optionsFor } from '../../core/compiler/options.ts';
import { parseRequest } from '../../core/compiler/request.ts';
import { binaryFile } from '../../core/files.ts';
import { buildSettings } from '../../core/playground/settings.ts';
import { buildPage, logsOf, nodeTools, TIDE_MANIFEST, tidePackage } from '../testing/pages.ts';

const crate = (folder = '') => ({
  [`${folder}Cargo.toml`]: TIDE_MANIFEST,
  [`${folder}src/lib.rs`]: '',
});
const json = JSON.stringify;
const PICTURE = new Uint8Array([137, 80, 0, 255]);
const noBundler = { bundler: () => Promise.reject(new Error('The bundler was loaded.')) };
const textOf = (site, pattern) =>
  Object.entries(site.served)
    .flatMap(([path, text]) => (pattern.test(path) ? text : []))
    .join('\n');
const errorsOf = ({ diagnostics }) => diagnostics.map(({ rendered }) => rendered.trim()).sort();

describe('webpack', () => {
  const wasmApp = {
    ...crate(),
    'www/package.json': json({ dependencies: { game: 'file:../pkg' } }),
    'www/webpack.config.js': `const CopyWebpackPlugin = require("copy-webpack-plugin");
      const path = require('path');
      module.exports = { entry: "./bootstrap.js", output: { path: path.resolve(__dirname, "dist"), filename: "bootstrap.js" },
        plugins: [new CopyWebpackPlugin(['index.html'])] };`,
    'www/index.html': '<body><script src="./bootstrap.js"></script></body>',
    'www/bootstrap.js': 'import("./index.js").catch(console.error);',
    'www/index.js': `// import init from "game";
      import { greet } from "game";
      import { memory } from "game/tide_pool_bg";
      import { memory as same } from "../pkg/tide_pool_bg.wasm";
      console.log(greet('crab'), memory, same === memory);`,
  };

  test('create-wasm-app: the package by its name, started for the page, with its memory', async () => {
    expect(await logsOf(await buildPage(wasmApp))).toEqual(['init', 'Hello, crab the memory true']);
  });

  test.each([{}, { 'public/index.html': '<body></body>' }])(
    'a script may name a configuration in another folder: %j',
    async (page) => {
      const site = await buildPage({
        ...crate(),
        ...page,
        'package.json': json({ scripts: { dev: 'webpack serve --config tools/webpack.dev.js' } }),
        'tools/webpack.dev.js': `module.exports = { entry: require('path').resolve('web', 'app.js') };`,
        'web/app.js': 'import { greet } from "../pkg"; console.log(greet("crab"));',
      });
      expect(await logsOf(site)).toEqual(['init', 'Hello, crab']);
    },
  );

  test('files saved on Windows give the same page', async () => {
    const files = Object.entries(wasmApp).map(([path, text]) => [
      path,
      `\uFEFF${text.replaceAll('\n', '\r\n')}`,
    ]);
    expect(await logsOf(await buildPage(Object.fromEntries(files)))).toContain(
      'Hello, crab the memory true',
    );
  });

  test('with no template the plugin makes the page, and a merged configuration is followed', async () => {
    const site = await buildPage({
      ...crate('rust/'),
      'webpack.common.js': `const Html = require('html-webpack-plugin');
        const { join } = require('node:path');
        const src = join(__dirname, 'js');
        module.exports = { context: src, entry: { app: ['./first', \`\${src}/app.ts\`] },
          plugins: [new Html({ title: 'A <b> title' }), false].filter(Boolean) };`,
      'webpack.dev.js': `const { merge } = require('webpack-merge');
        const webpack = require('webpack');
        module.exports = (env) => merge(require('./webpack.common.js'), {
          plugins: [new webpack.DefinePlugin({ WHO: JSON.stringify('eel') })] });`,
      'js/first.js': `import './look.css'; console.log('first');`,
      'js/look.css': 'body { background: url(dot.png) }',
      'js/dot.png': binaryFile(PICTURE),
      'js/app.ts': `import('../rust/pkg').then(({ greet }) => console.log(greet(WHO as string)));`,
    });
    expect(await logsOf(site)).toEqual(['first', 'init', 'Hello, eel']);
    expect(site.served['index.html']).toMatch(
      /<title>A &#60;b&#62; title<.*<link rel="stylesheet"/s,
    );
    expect(site.served[/url\("?\.\/([^")]+)/.exec(textOf(site, /^app.*css$/))[1]]).toEqual(PICTURE);
  });

  test('a template is filled in, and copied folders are served', async () => {
    const site = await buildPage({
      ...crate(),
      'webpack.config.mjs': `import Html from 'html-webpack-plugin'; import Copy from 'copy-webpack-plugin';
        export default { entry: './main.js', plugins: [new Html({ title: 'Tides', template: 'page.ejs' }),
          new Copy({ patterns: [{ from: 'art', to: 'img' }, 'static'] })] };`,
      'page.ejs': '<head><title><%= htmlWebpackPlugin.options.title %></title></head>',
      'main.js': `console.log(require('./pkg/index.js').greet('shrimp'));`,
      'art/a.png': binaryFile(PICTURE),
      'static/b.txt': 'b',
    });
    expect(await logsOf(site)).toEqual(['init', 'Hello, shrimp']);
    expect(site.served).toMatchObject({
      'index.html': expect.stringContaining('Tides'),
      'img/a.png': PICTURE,
      'b.txt': 'b',
    });
  });

  test('the glue and the page share a module that both import', async () => {
    const built = tidePackage(
      `import { count } from '../www/count.js'; export const read = () => count();`,
    );
    const files = {
      ...wasmApp,
      'www/count.js': 'let n = 0; export const count = () => ++n;',
      'www/index.js': `import { read } from 'game'; import { count } from './count.js'; console.log(count(), read());`,
    };
    expect(await logsOf(await buildPage(files, {}, built))).toEqual(['init', '1 2']);
  });

  test('a module worker is found from the file that starts it, as worker-plugin has it', async () => {
    const site = await buildPage({
      ...crate(),
      'webpack.config.js': `module.exports = { entry: './src/index.js' };`,
      'src/index.js': `new Worker('./jobs/sum.ts', { type: 'module' });`,
      'src/jobs/sum.ts': `postMessage('summed' as string);`,
    });
    expect(textOf(site, /^main/)).toContain('sum.worker-0.js');
    expect(textOf(site, /^sum-/)).toContain('postMessage("summed")');
  });

  test('a configuration is never run, and one that loops is given up', async () => {
    const config = `globalThis.wasRun = true; const a = b + b, b = a + a; module.exports = { entry: a, mode: 'x' };`;
    expect(await readConfig({ 'webpack.config.js': config }, 'webpack.config.js')).toHaveProperty(
      'entry',
      undefined,
    );
    expect(globalThis.wasRun).toBeUndefined();
    const site = await buildPage({
      ...crate(),
      'webpack.config.js': 'module.exports = {\n entry: { a: findEntry() } };',
    });
    expect(errorsOf(site)).toEqual([
      expect.stringMatching(/^webpack.config.js:2:2: error: the entry could not be read/),
    ]);
  });

  test('an edit to the Rust is not bundled again, and one to the page is', async () => {
    const bundler = vi.fn(nodeTools.bundler);
    const builder = new SiteBuilder({ ...nodeTools, bundler });
    await builder.build(wasmApp);
    await builder.build({ ...wasmApp, 'src/lib.rs': '// new' }, tidePackage());
    expect(bundler).toHaveBeenCalledTimes(1);
    const site = await builder.build(
      { ...wasmApp, 'www/index.js': 'console.log(7)' },
      tidePackage(),
    );
    expect(await logsOf(site)).toEqual(['7']);
  });
});

describe('Vite', () => {
  const vite = (main, more = {}) => ({
    ...crate('wasm/'),
    'package.json': json({ devDependencies: { vite: '^6' } }),
    'index.html': '<head></head><body>\n<script type="module" src="/src/main.tsx"></script></body>',
    'src/main.tsx': main,
    ...more,
  });

  test('TypeScript, JSX, aliases, env, JSON, text, addresses and public/', async () => {
    const site = await buildPage(
      vite(
        `import init, { greet } from '../wasm/pkg/tide_pool';
        import { h } from '@/h'; import data from '~lib/data.json'; import shader from './a.wgsl?raw';
        import dot from './dot.png'; import logo from '/logo.svg'; import wasmUrl from '../wasm/pkg/tide_pool_bg.wasm?url';
        import styles from './a.module.css'; import { readFileSync } from 'data:text/javascript,export * from "node:fs"';
        console.log('before');
        await init();
        const name: string = 'dot';
        const size = (url) => readFileSync(new URL(url)).length;
        console.log(greet(import.meta.env.VITE_WHO), import.meta.env.SECRET, <b />, data.n, shader, typeof styles.big, VERSION);
        console.log(size(dot), size(logo), size(wasmUrl), size(new URL('./dot.png', import.meta.url)), size(new URL(\`./\${name}.png\`, import.meta.url)));`,
        {
          'vite.config.ts': `import { defineConfig, type UserConfig } from 'vite'; import { fileURLToPath, URL } from 'node:url';
            export default defineConfig(({ mode }): UserConfig => ({ define: { VERSION: '3' },
              resolve: { alias: { '@': fileURLToPath(new URL('./src', import.meta.url)) } } }));`,
          'tsconfig.json': '{ "references": [{ "path": "./tsconfig.app.json" }] }',
          'tsconfig.app.json':
            '{ /* paths */ "compilerOptions": { "jsxFactory": "h", "paths": { "~lib/*": ["./lib/*"], }, } }',
          '.env': 'VITE_WHO="limpet"\nSECRET=1',
          'src/h.ts': 'export const h = (tag: string) => tag;',
          'lib/data.json': '{ "n": 5 }',
          'src/a.wgsl': 'shader',
          'src/dot.png': binaryFile(PICTURE),
          'public/logo.svg': '<svg/>',
          'src/a.module.css': '.big { color: red }',
        },
      ),
    );
    expect(await logsOf(site)).toEqual([
      'before',
      'init',
      'Hello, limpet undefined b 5 shader string 3',
      '4 6 1 4 4',
    ]);
    expect(Object.keys(site.served).filter((path) => /\.env|logo/.test(path))).toEqual([
      'logo.svg',
    ]);
  });

  test('each worker gets a bundle, and a script that starts it', async () => {
    const site = await buildPage(
      vite(
        `import A from './a?worker'; globalThis.Worker = class { constructor(url) { console.log(String(url).split('/').pop()); } };
        new A(); new Worker(new URL('./b.ts', import.meta.url), { type: 'module' });`,
        {
          'src/a.ts': `postMessage('from a' as string)`,
          'src/b.ts': `import 'tide-pool'; postMessage('from b')`,
        },
      ),
    );
    const bundles = (await logsOf(site)).map(
      (path) => site.served[/import\("\.\/(.*?)"/.exec(site.served[path])[1]],
    );
    expect(bundles).toEqual([expect.stringContaining('from a'), expect.stringContaining('from b')]);
  });

  test('every cause is told at once, in the files that have them, with no package', async () => {
    const files = vite(
      `import './Gone';\nimport App from './App.elm';\nimport 'marked';\nimport 'lost';\nimport './bad'; App();`,
      {
        'package.json': json({ dependencies: { marked: '^1', vite: '6' } }),
        'src/gone.ts': '',
        'src/App.elm': '',
        'src/bad.ts': '\n"é"; let = ;',
      },
    );
    const site = await new SiteBuilder(nodeTools).build(files);
    expect(errorsOf(site)).toEqual([
      expect.stringMatching(/^src\/bad.ts:2:12: /),
      expect.stringMatching(/^src\/main.tsx:1:8: .*no file for "\.\/Gone"/),
      expect.stringMatching(/^src\/main.tsx:2:17: .*needs Elm’s compiler/),
      expect.stringMatching(
        /^src\/main.tsx:3:8: .*npm package marked, and this project is not allowed/,
      ),
      expect.stringMatching(/^src\/main.tsx:4:8: .*no package.json here asks for the package lost/),
    ]);
    expect(site.packages).toEqual(['marked']);
  });

  test('a place in the bundle leads back to the source, also inside the page', async () => {
    const html =
      '<script type="module" src="/src/main.tsx"></script>\n\n<script type="module">\nsecond();</script>';
    const site = await buildPage(vite('type A = 1;\n\n  first();', { 'index.html': html }));
    const placeOf = (call) => {
      const [file, text] = Object.entries(site.served).find(
        ([path, text]) => path.endsWith('.js') && text.includes(call),
      );
      return site.sourceOf({
        file,
        line: text.split('\n').findIndex((line) => line.includes(call)) + 1,
        column: 1,
      });
    };
    expect(placeOf('first()')).toEqual({ file: 'src/main.tsx', line: 3, column: 3 });
    expect(placeOf('second()')).toMatchObject({ file: 'index.html', line: 4 });
  });

  test.each([
    [{}, '/'],
    [{ 'vite.config.js': `export default { base: '/pool' }` }, '/pool/'],
  ])(
    'BASE_URL is a path that a router can use, until the page is published',
    async (more, base) => {
      const files = vite('console.log(import.meta.env.BASE_URL);', more);
      expect(await logsOf(await buildPage(files))).toEqual([base]);
      expect(await logsOf(await buildPage(files, { isPublished: true }))).toEqual(['./']);
    },
  );

  test('a package with the crate’s name and version is the crate', async () => {
    const asking = (version) =>
      vite(`import { greet } from 'tide-pool'; console.log(greet('you'));`, {
        'package.json': json({ dependencies: { vite: '6', 'tide-pool': version } }),
        'Cargo.toml': TIDE_MANIFEST.replace('[lib]', 'version = "0.1.2"\n[lib]'),
      });
    expect(await logsOf(await buildPage(asking('^0.1.0')))).toEqual(['init', 'Hello, you']);
    expect((await buildPage(asking('^3.0.0'))).packages).toEqual(['tide-pool']);
  });

  test('a framework that makes its own page is named', async () => {
    const site = await buildPage(
      vite('', { 'package.json': json({ devDependencies: { '@sveltejs/kit': '2' } }) }),
    );
    expect(errorsOf(site)).toEqual([expect.stringMatching(/^package.json:1:.*made by SvelteKit/)]);
  });
});

test.each([
  [
    'Parcel',
    {
      'package.json': json({ devDependencies: { parcel: '2' } }),
      'index.html': '<script src="./main.js"></script>',
      'main.js': `import rust from './Cargo.toml'; console.log(rust.greet('you'));`,
    },
  ],
  [
    'Rollup',
    {
      'rollup.config.js': `export default { input: { app: 'main.js' }, output: { dir: 'dist' } };`,
      'index.html': '<script src="dist/app.js"></script>',
      'main.js': `import load from './Cargo.toml'; console.log((await load()).greet('you'));`,
    },
  ],
  [
    'esbuild',
    {
      'package.json': json({ scripts: { b: 'esbuild main.js --bundle --outfile=out.js' } }),
      'index.html': '<script src="out.js"></script>',
      'main.js': `import { greet } from './pkg'; console.log(greet('you'));`,
    },
  ],
  [
    'Create React App, with a plugin that names the package’s folder',
    {
      'package.json': json({ dependencies: { 'react-scripts': '5' } }),
      'config-overrides.js': `new WasmPackPlugin({ outDir: path.resolve(__dirname, "src/made") })`,
      'src/index.ts': `import { greet } from './made'; console.log(greet('you'));`,
    },
  ],
  [
    'tsc, with a folder for its output',
    {
      'tsconfig.json': '{ "compilerOptions": { "outDir": "./dist" } }',
      'index.html': '<script type="module" src="dist/main.js"></script>',
      'ts/main.ts': `import init, { greet } from '../pkg/tide_pool.js'; await init(); console.log(greet('you' as string));`,
    },
  ],
  [
    'Vue CLI',
    {
      'package.json': json({ devDependencies: { '@vue/cli-service': '5' } }),
      'public/index.html': '<title><%= htmlWebpackPlugin.options.title %></title>',
      'src/main.js': `import '@/greet';`,
      'src/greet.js': `import { greet } from 'tide-pool'; console.log(greet('you'));`,
    },
  ],
  [
    'webpack, with a helper that its configuration imports',
    {
      'webpack.config.js': `module.exports = [require('./tools/paths')].map((paths) => ({ entry: paths.entry }));`,
      'tools/paths.js': `module.exports = { entry: './start.js' };`,
      'start.js': `import { greet } from './pkg'; console.log(greet('you'));`,
    },
  ],
  [
    'Create React App',
    {
      'package.json': json({ dependencies: { 'react-scripts': '5' } }),
      'public/index.html': '<link rel="icon" href="%PUBLIC_URL%/a.ico">',
      'src/index.ts': `import { greet } from 'tide-pool'; console.log(greet('you'));`,
    },
  ],
  [
    'modules that import each other',
    {
      'index.html': '<script type="module" src="a.js"></script>',
      'a.js': `import init, { greet } from './pkg/tide_pool.js'; import { who } from './b.js'; export const you = 'you'; await init(); console.log(greet(who()));`,
      'b.js': `import { you } from './a.js'; export const who = () => you;`,
    },
  ],
])('%s', async (_, files) => {
  expect(await logsOf(await buildPage({ ...crate(), ...files }))).toEqual(['init', 'Hello, you']);
});

describe('a page with no bundler', () => {
  const script = (from) =>
    `<script type="module">import init, { greet } from '${from}'; await init(); console.log(greet('you'));</script>`;

  test.each([
    ['in a folder', { ...crate(), 'web/index.html': script('../pkg/tide_pool.js') }],
    [
      'beside its crate',
      { ...crate('rust/'), 'www/index.html': script('../rust/pkg/tide_pool.js') },
    ],
    [
      'with --out-dir and --out-name',
      {
        ...crate(),
        'build.sh': 'wasm-pack build --out-dir static/wasm --out-name app',
        'static/index.html': script('./wasm/app.js'),
      },
    ],
    [
      'with an old build committed',
      {
        ...crate(),
        'index.html': script('./js/tide_pool.js'),
        'js/tide_pool.js': '// __wbindgen_start\nthrow 1',
      },
    ],
  ])('runs %s', async (_, files) => {
    const site = await buildPage(files, noBundler);
    expect(await logsOf(site)).toEqual(['init', 'Hello, you']);
    expect(site.notes).toEqual([]);
  });

  test('glue for Deno starts the wasm by itself', async () => {
    const site = await buildPage({
      ...crate(),
      'build.sh': 'wasm-pack build --target deno --out-dir .',
      'index.html': `<script type="module">import { greet } from './tide_pool.js'; console.log(greet('you'));</script>`,
    });
    expect(await logsOf(site)).toEqual(['init', 'Hello, you']);
  });

  test.each([
    [['tide_pool.wasm', 'other.wasm'], [[9], [1]], 0],
    [['other.wasm'], [[9]], 1],
  ])('a module with no glue is put where the page fetches it: %s', async (names, bytes, notes) => {
    const wasm = 'target/wasm32-unknown-unknown/release/tide_pool.wasm';
    const files = {
      ...crate(),
      'html/index.html': `<script>${names.map((name) => `fetch('${name}');`).join('')}</script>`,
      'html/other.wasm': binaryFile(Uint8Array.of(1)),
    };
    const site = await buildPage(files, {}, { wasm, text: {}, base64: { [wasm]: 'CQ==' } });
    expect(names.map((name) => [...site.served[`html/${name}`]])).toEqual(bytes);
    expect(site.notes).toHaveLength(notes);
  });

  test('a guess at the package is told, and another missing script stays missing', async () => {
    const site = await buildPage({
      ...crate(),
      'index.html': `${script('./pkg/other.js')}<script src="gone.js"></script>`,
    });
    expect(site.notes).toEqual([expect.stringContaining('--out-name other')]);
    expect(site.served).not.toHaveProperty(['gone.js']);
  });

  test('glue that a plain script or a worker loads is that of no-modules', async () => {
    const files = {
      ...crate(),
      'index.html': `<script src='pkg/tide_pool.js'></script><script>wasm_bindgen()</script>`,
      'worker.js': `importScripts('./pkg/tide_pool.js'); wasm_bindgen('./pkg/tide_pool_bg.wasm');`,
    };
    expect(buildSettings(files).bindings).toEqual(['no-modules']);
    expect((await buildPage(files, noBundler)).served).toMatchObject({
      'pkg/tide_pool.js': 'let wasm_bindgen;',
      'pkg/tide_pool_bg.wasm': new Uint8Array([2]),
    });
  });

  test('other sites are named, wherever the page names them', async () => {
    const { origins } = await buildPage(
      {
        'index.html': `<link rel="stylesheet" href="a.css"><link rel="preconnect" href="https://hint.test"><a href="https://link.test"></a>
        <script src="//one.test/a.js"></script><script type="importmap">{"imports":{"x":"https://two.test/x"}}</script>
        <script type="module">import 'x'; import 'https://three.test:8/y';</script>`,
        'a.css': '@import url("https://four.test/css?a;b");',
      },
      noBundler,
    );
    expect(origins).toEqual([
      'https://four.test',
      'https://one.test',
      'https://three.test:8',
      'https://two.test',
    ]);
  });

  test('is published with relative addresses, and without its Rust or its secrets', async () => {
    const files = publishable(
      await buildPage({
        ...crate(),
        '.env': 'A=1',
        'www/index.html':
          '<link rel="stylesheet" href="/css/a.css"><script type="module" src="/js/a.js"></script>',
        'www/css/a.css': 'b { background: url(/dot.png) }',
        'www/js/a.js': `import init from '/pkg/tide_pool.js'; fetch('/dot.png'); route('/about');`,
        'www/dot.png': binaryFile(PICTURE),
      }),
    );
    expect(files).toMatchObject({
      'index.html': expect.stringContaining('url=./www/index.html'),
      'www/index.html': expect.stringContaining('href="./css/a.css"'),
      'www/css/a.css': 'b { background: url(../dot.png) }',
      'www/js/a.js': `import init from '../pkg/tide_pool.js'; fetch('./dot.png'); route('/about');`,
    });
    expect(Object.keys(files).filter((path) => /\.(rs|toml|env)$/.test(path))).toEqual([]);
  });
});

test.each([
  [{ 'README.md': 'Run `wasm-pack build --features wasm`, then serve.' }, { features: ['wasm'] }],
  [
    {
      'package.json': json({
        scripts: { b: 'wasm-pack build -- --no-default-features -F "wasm simd"' },
      }),
    },
    { features: ['wasm', 'simd'], defaultFeatures: false },
  ],
  [{ 'README.md': 'wasm-pack build --features simd', 'build.sh': 'wasm-pack build' }, undefined],
  [{ Makefile: 'cargo build --features simd\nwasm-pack build --features gone' }, undefined],
])('features come from the build command: %j', (commands, cargo) => {
  const manifest = `${TIDE_MANIFEST}[features]\nwasm = []\nsimd = []\n`;
  expect(buildSettings({ ...crate(), 'Cargo.toml': manifest, ...commands }).cargo).toEqual(cargo);
});

describe('an app', () => {
  const optionsSentFor = (files) =>
    optionsFor(parseRequest({ step: 'playground', ...buildSettings(files) }));
  const app = (dependency, more = '') => ({
    'Cargo.toml': `[package]\nname = "app"\n[dependencies]\n${dependency} = "1"\n${more}`,
    'src/main.rs': '',
  });

  test('Trunk with no link starts the program beside the page', async () => {
    const files = { ...app('yew'), 'index.html': '<html><body></body></html>' };
    expect(buildSettings(files).target).toBe('web');
    expect(await logsOf(await buildPage(files, noBundler))).toEqual(['init']);
    expect(buildSettings(app('rand')).target).toBe('wasi');
  });

  test('Trunk’s links of each kind', async () => {
    const files = {
      ...app('leptos', '[features]\ncsr = []'),
      'index.html': `<head><base data-trunk-public-url /><link data-trunk rel="rust" data-bin="web" data-cargo-features="csr, x"/>
        <link data-trunk rel="scss" href="style/main.scss"/><link data-trunk rel="css" href="main.css"/>
        <link data-trunk rel="tailwind-css" href="wind.css"/><link data-trunk rel="icon" href="art/a.png"/>
        <link data-trunk rel="copy-dir" href="art/"/><link data-trunk rel="copy-dir" href="art" data-target-path="x/y"/>
        <link data-trunk rel="copy-file" href="art/a.png" data-target-path="z"/><link data-trunk rel="inline" href="in.js"/>
        <link data-trunk rel="css" href="made-by-hook.css"/><script data-trunk src="js/a.js"></script></head>`,
      'style/main.scss': '@use "parts"; a { b { color: parts.$sea } }',
      'style/_parts.scss': '$sea: teal;',
      'main.css': 'p {}',
      'wind.css': '@tailwind base;',
      'art/a.png': binaryFile(PICTURE),
      'in.js': 'inlined()',
      'js/a.js': 'a()',
    };
    expect(optionsSentFor(files)).toMatchObject({
      target: 'web',
      bin: 'web',
      features: ['csr', 'x'],
    });
    const site = await buildPage(files, noBundler);
    expect(await logsOf(site)).toEqual(['init']);
    expect(site.served).toMatchObject({
      'main.css': 'a b {\n  color: teal;\n}',
      'main-.css': 'p {}',
      'a.js': 'a()',
      'a.png': PICTURE,
      'art/a.png': PICTURE,
      'x/y/a.png': PICTURE,
      'z/a.png': PICTURE,
      'index.html': expect.stringContaining('<script>inlined()</script>'),
    });
    expect(site.notes).toEqual([
      expect.stringContaining('made-by-hook.css'),
      expect.stringContaining('Tailwind'),
    ]);
    const broken = await buildPage({ ...files, 'style/_parts.scss': '\n$sea: $none;' });
    expect(errorsOf(broken)).toEqual(['style/_parts.scss:2:7: error: Undefined variable.']);
  });

  test('Dioxus gets a page, its web feature and its assets', async () => {
    const files = {
      ...app('dioxus', '[features]\ndefault = ["desktop"]\nweb = []'),
      'src/main.rs': 'const CSS: Asset = asset!("/assets/main.css");',
      'assets/main.css': 'p {}',
      'Dioxus.toml': '[web.app]\ntitle = "Shells"',
    };
    expect(optionsSentFor(files)).toMatchObject({
      target: 'web',
      features: ['web'],
      defaultFeatures: false,
    });
    const site = await buildPage(files, noBundler);
    expect(await logsOf(site)).toEqual(['init']);
    expect(site.served).toMatchObject({
      'index.html': expect.stringMatching(/Shells.*id="main"/s),
      'assets/main.css': 'p {}',
    });
  });
});

test('a router reads the stand-in for `location`, and all else keeps its meaning', () => {
  const source = `const { pathname } = null || window.location, place = { location: 'here' }, short = { location }
    location.search
    place.location = 'there'; const { location: own } = place;
    [pathname, [1]?.map(() => location.pathname)[0], place.location, own, '.location', null?.location.x]`;
  const location = { pathname: 'srcdoc' };
  const standIn = (one) => (one === location ? { pathname: '/' } : one);
  const run = new Function('window', 'location', '__rockpoolLocation', 'code', 'return eval(code)');
  const { 'a.js': code } = withLocationStandIn({ 'a.js': source });
  expect(run({ location }, location, standIn, code)).toEqual([
    '/',
    '/',
    'there',
    'there',
    '.location',
    undefined,
  ]);
});
