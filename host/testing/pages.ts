/** Builds a project's page with a stand-in for its crate, and runs its modules in Node. */
import { build } from 'esbuild';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import compileComponent from '../../core/bundle/components/compile.ts';
import { Html, isModule } from '../../core/bundle/html.ts';
import { folderOf } from '../../core/project/path.ts';
import { SiteBuilder } from '../../core/bundle/site.ts';
import type { Site, SiteTools } from '../../core/bundle/types.ts';
import type { Files } from '../../core/files.ts';
import type { Package } from '../../core/protocol.ts';
import { writeFiles } from '../system/disk.ts';
import { output } from '../system/process.ts';

export const TIDE_MANIFEST = '[package]\nname = "tide-pool"\n[lib]\ncrate-type = ["cdylib"]\n';

/** Like real glue, `greet` fails until `init` has been called. */
export const tidePackage = (more = ''): Package => ({
  glue: 'pkg/tide_pool.js',
  wasm: 'pkg/tide_pool_bg.wasm',
  text: {
    'pkg/tide_pool.js': `${more}
      let wasm;
      export const greet = (name) => wasm.greet(name);
      export default async function init() {
        if (!wasm) console.log('init');
        return (wasm ??= await { memory: 'the memory', greet: (name) => 'Hello, ' + name });
      }`,
    'pkg-no-modules/tide_pool.js': 'let wasm_bindgen;',
  },
  base64: { 'pkg/tide_pool_bg.wasm': 'AQ==', 'pkg-no-modules/tide_pool_bg.wasm': 'Ag==' },
});

export const nodeTools: SiteTools = {
  load: () => Promise.reject(new Error('There are no assets.')),
  // The same program as esbuild-wasm, and quicker to start.
  bundler: async () => build,
  sass: async (...input) => (await import('../../core/bundle/sass.ts')).compileSass(...input),
  component: (job) => compileComponent(undefined, job),
};

export const buildPage = (
  files: Files,
  tools?: Partial<SiteTools>,
  built = tidePackage(),
): Promise<Site> => new SiteBuilder({ ...nodeTools, ...tools }).build(files, built);

/** The lines that the page's modules log. */
export async function logsOf({ served, page, diagnostics }: Site): Promise<string[]> {
  if (diagnostics.length > 0) throw new Error(diagnostics.map((one) => one.rendered).join(''));
  const folder = await mkdtemp(join(tmpdir(), 'rockpool-page-'));
  const scripts = new Html(page, String(served[page])).scripts.filter(isModule);
  const code = scripts.map(({ attributes: { src }, text }) =>
    src ? `await import('./${src}');` : text,
  );
  const main = `${folderOf(page)}run.js`;
  const globals = 'globalThis.window = globalThis; globalThis.dispatchEvent = () => {};';
  try {
    await writeFiles(folder, {
      ...served,
      'package.json': '{"type":"module"}',
      [main]: globals + code.join('\n'),
    });
    return (await output({ file: process.execPath, args: [main], cwd: folder })).split(/\r?\n/);
  } finally {
    await rm(folder, { recursive: true });
  }
}
