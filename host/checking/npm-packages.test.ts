import { afterAll, beforeEach, expect, test } from 'vitest';
import { lockedReleases } from '../../core/npm/lock.ts';
import { NpmRegistry } from '../../core/npm/registry.ts';
import { npmSettings } from '../assets/npm.ts';
import { startNpmRegistry } from '../testing/npm-registry.ts';
import { buildPage, logsOf } from '../testing/pages.ts';

const kelp = (version) => ({
  manifest: { name: 'kelp', version },
  files: { 'index.js': `module.exports = { version: '${version}' };` },
});
const registry = await startNpmRegistry([
  {
    manifest: { name: 'shell', version: '1.0.0' },
    files: { 'index.js': 'module.exports = () => "called";' },
  },
  ...['1.0.0', '1.2.0', '2.0.0'].map(kelp),
  {
    manifest: { name: '@tailwindcss/browser', version: '4.0.0' },
    files: { 'dist/index.global.js': 'wind()' },
  },
  {
    manifest: {
      name: '@sea/urchin',
      version: '1.0.0',
      dependencies: { kelp: '^1.0.0', unused: '1' },
      scripts: { postinstall: 'exit 1' },
      exports: {
        '.': { node: './node.js', browser: './web.js' },
        './parts/*': './lib/*.js',
        './look.css': './look.css',
      },
      imports: { '#inner': './lib/spine.js' },
    },
    files: {
      'web.js': `import '#inner'; export { default as kelp } from 'kelp';`,
      'lib/spine.js': 'export default "spine";',
      'look.css': 'b { color: red }',
    },
  },
  {
    manifest: {
      name: 'old',
      version: '0.1.0',
      main: 'lib/main',
      browser: { fs: false, './lib/io.js': './lib/io-web.js' },
      peerDependencies: { kelp: '*' },
    },
    files: {
      'lib/main.js': `require('fs'); exports.io = require('./io'); exports.kelp = require('kelp'); exports.mode = process.env.NODE_ENV;`,
      'lib/io.js': 'throw 1',
      'lib/io-web.js': 'module.exports = "web";',
    },
  },
]);
afterAll(registry.close);
beforeEach(() => void (registry.requests.length = 0));

const project = (dependencies, main, more = {}) => ({
  'package.json': JSON.stringify({ dependencies }),
  'index.html': '<script type="module" src="main.js"></script>',
  'main.js': main,
  ...more,
});
function build(files) {
  const source = new NpmRegistry(registry.url, { retryMs: [] });
  return buildPage(files, { npm: async () => source });
}
const VERSION = `import kelp from 'kelp'; console.log(kelp.version);`;
const lock = (version, integrity = registry.integrity[`kelp@${version}`]) => ({
  'package-lock.json': JSON.stringify({
    packages: {
      'node_modules/kelp': { version, integrity, resolved: 'https://elsewhere.invalid/k.tgz' },
    },
  }),
});

test('nothing is fetched until it is allowed, and each package is named', async () => {
  const site = await buildPage(
    project(
      { kelp: '1', old: '*', vite: '6' },
      `import 'kelp'; import 'old'; import 'kelp/other';`,
    ),
  );
  expect(site.packages).toEqual(['kelp', 'old']);
  expect(site.diagnostics).toHaveLength(2);
  expect(registry.requests).toEqual([]);
});

test.each([
  ['^1.0.0', '1.2.0'],
  ['~1.0', '1.0.0'],
  ['latest', '2.0.0'],
  ['npm:kelp@1', '1.2.0'],
])('%s is %s', async (range, version) => {
  expect(await logsOf(await build(project({ kelp: range }, VERSION)))).toEqual([version]);
});

test('the lock is obeyed while package.json agrees, and its addresses are not', async () => {
  expect(await logsOf(await build(project({ kelp: '^1' }, VERSION, lock('1.0.0'))))).toEqual([
    '1.0.0',
  ]);
  expect(registry.requests).toEqual(['/kelp/-/kelp-1.0.0.tgz']);
  expect(await logsOf(await build(project({ kelp: '^2' }, VERSION, lock('1.0.0'))))).toEqual([
    '2.0.0',
  ]);
});

test('exports, browser, CommonJS and peers, with a second copy only where one is needed', async () => {
  const main = `import { kelp as theirs } from '@sea/urchin'; import spine from '@sea/urchin/parts/spine'; import '@sea/urchin/look.css';
    import { io, kelp as peers, mode } from 'old'; import kelp from 'kelp';
    console.log(spine, io, mode, peers === kelp, theirs === kelp, theirs.version);`;
  const logsWith = async (kelp) =>
    logsOf(await build(project({ '@sea/urchin': '1', old: '0.1', kelp }, main)));
  expect(await logsWith('1.0.0')).toEqual(['spine web production true true 1.0.0']);
  expect(await logsWith('2')).toEqual(['spine web production true false 1.2.0']);
  expect(registry.requests.join()).not.toContain('unused');
});

test.each([
  [{ kelp: '^3' }, {}, /kelp has no version that matches "\^3"/],
  [{ kelp: 'github:a/b' }, {}, /only versions from the registry/],
  [{ kelp: 'npm:absent' }, {}, /package absent could not be downloaded: the host does not have it/],
  [{ kelp: 'npm:../other' }, {}, /not the name of an npm package/],
  [{ kelp: '1' }, lock('1.0.0', registry.integrity['kelp@1.2.0']), /does not match its checksum/],
])('%j is refused at the import', async (dependencies, more, message) => {
  const { diagnostics } = await build(project(dependencies, VERSION, more));
  expect(diagnostics).toMatchObject([
    { message: expect.stringMatching(message), span: { file: 'main.js' } },
  ]);
});

test.each([
  [
    'package-lock.json',
    '{"lockfileVersion":1,"dependencies":{"@a/b":{"version":"1.2.3","integrity":"sha512-AA=="}}}',
  ],
  [
    'yarn.lock',
    '# yarn lockfile v1\r\n\r\n"@a/b@^1.0.0", "@a/b@^1.2":\r\n  version "1.2.3"\r\n  integrity sha512-AA==\r\n',
  ],
  [
    'pnpm-lock.yaml',
    "lockfileVersion: '9.0'\n\npackages:\n\n  '@a/b@1.2.3':\n    resolution: {integrity: sha512-AA==}\n",
  ],
])('%s is read', (name, text) => {
  expect(lockedReleases({ [name]: text }, [''])).toEqual([
    { name: '@a/b', version: '1.2.3', integrity: 'sha512-AA==' },
  ]);
});

test('Tailwind runs in the page once packages are allowed, and until then the page runs without', async () => {
  const css = '@import "tailwindcss"; @plugin "daisyui"; b { @apply p-1; background: url(a.png) }';
  const files = project({}, `import './a.css';`, { 'a.css': css });
  expect(await buildPage(files)).toMatchObject({
    diagnostics: [],
    packages: ['@tailwindcss/browser'],
  });
  const { served, notes } = await build(files);
  expect(served['index.html']).toMatch(
    /tailwindcss">\s*b \{ @apply p-1;\s*\}<.*tailwind-browser.js/,
  );
  expect([served['tailwind-browser.js'], notes]).toEqual(['wind()', []]);
});

test('the site is told the registry’s address without its credentials', async () => {
  expect(await npmSettings('https://me:secret@npm.test/all?token=1')).toEqual({
    registry: 'https://npm.test/all/',
  });
  expect(await npmSettings('none')).toEqual({});
  await expect(npmSettings('npm.test')).rejects.toThrow(/must be an http or https address/);
});

test('a namespace that is called, as webpack allows, is the package’s one export', async () => {
  const main = `import * as shell from 'shell'; import * as kelp from 'kelp';
    // kelp() is not a call.
    if (!globalThis.window) await import('node:fs');
    console.log(shell(), kelp.version);`;
  expect(await logsOf(await build(project({ shell: '1', kelp: '2' }, main)))).toEqual([
    'called 2.0.0',
  ]);
});
