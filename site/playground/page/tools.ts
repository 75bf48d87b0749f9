/** The tools that build a project's page. Each is fetched from this site when it is first needed. */
import bundlerUrl from 'esbuild-wasm/esbuild.wasm?url';
import type { Bundler, Sass, SiteTools } from '../../../core/bundle/types.ts';
import { UserError } from '../../../core/errors.ts';
import { Fetcher } from '../../../core/fetch/fetcher.ts';
import type { NpmRegistry, NpmSettings } from '../../../core/npm/registry.ts';
import { PLAYGROUND_ASSETS } from '../../../core/playground/assets.ts';
import { connect, deathOf } from '../../../core/rpc.ts';
import { sleep } from '../../../core/sleep.ts';
import { loadAsset } from '../../client/assets.ts';
import { ComponentFrame } from './components.ts';

const SASS_SECONDS = 30;

/** A failure is not kept, so the next run tries again. */
function once<T>(make: () => Promise<T>): () => Promise<T> {
  let made: Promise<T> | undefined;
  return () =>
    (made ??= make().catch((error: unknown) => {
      made = undefined;
      throw error;
    }));
}

const bundler = once(async (): Promise<Bundler> => {
  const [{ build, initialize }, wasmModule] = await Promise.all([
    import('esbuild-wasm/esm/browser.js'),
    new Fetcher().get(bundlerUrl, (bytes) => WebAssembly.compile(bytes), { what: 'The bundler' }),
  ]);
  await initialize({ wasmModule });
  return build;
});

const sassScript = once(async () => {
  const source = await loadAsset(PLAYGROUND_ASSETS.sassWorker);
  return URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
});

/** The last result for each sheet, since most edits are to other files. */
const compiled = new Map<string, { from: string; result: Awaited<ReturnType<Sass>> }>();

/** Sass has loops, so it runs in a worker that can be stopped. */
const sass: Sass = async (sheets, path) => {
  const from = JSON.stringify(sheets);
  const last = compiled.get(path);
  if (last?.from === from) return last.result;
  const worker = new Worker(await sassScript());
  const error = `compiling ${path} took more than ${SASS_SECONDS} seconds. Look for a loop that never ends`;
  const result = await Promise.race([
    connect<{ compileSass: Sass }>(worker).compileSass(sheets, path),
    deathOf(worker),
    sleep(SASS_SECONDS * 1000).then(() => ({ error })),
  ]).finally(() => worker.terminate());
  if (typeof result === 'string') compiled.set(path, { from, result });
  return result;
};

const npm = once(async (): Promise<NpmRegistry> => {
  const { registry } = JSON.parse(await loadAsset(PLAYGROUND_ASSETS.npm)) as NpmSettings;
  if (!registry) {
    throw new UserError(
      'this site has no source of npm packages. Add the package’s file to the project, or load it from a CDN',
    );
  }
  return new (await import('../../../core/npm/registry.ts')).NpmRegistry(registry);
});

export function siteTools(mayUseNpm: boolean): SiteTools {
  return {
    load: loadAsset,
    bundler,
    sass,
    component: new ComponentFrame().compile,
    npm: mayUseNpm ? npm : undefined,
  };
}
