/** The compiler's own worker. It downloads, and has other workers unpack the parts and run the tools. */
import { addedCrates } from '../../core/analyzer/added.ts';
import type { CrateFiles, Unit } from '../../core/compiler/graph.ts';
import { planGraph } from '../../core/compiler/plan.ts';
import { orManifestError, type BuildResult } from '../../core/compiler/compiler.ts';
import { ManifestError } from '../../core/compiler/manifest.ts';
import { collectSoon } from '../../core/compiler/wasm/collection.ts';
import { WasmCompiler } from '../../core/compiler/wasm/compiler.ts';
import { PARTS } from '../../core/compiler/wasm/index-format.ts';
import type {
  BuildInput,
  CompilerCalls,
  CompilerStatus,
  HelperScripts,
  PageCalls,
  WorkerSettings,
} from '../../core/compiler/wasm/page-protocol.ts';
import { Parts } from '../../core/compiler/wasm/parts.ts';
import { connect } from '../../core/rpc.ts';
import { chunkDownloader } from './chunk-download.ts';
import { ChunkStore, whyNotKept } from './chunk-store.ts';
import { BrowserLibraries } from './library-store.ts';
import { pageRegistry } from './registry.ts';
import { startHelper, startRunner } from './start-runner.ts';
import { Unpacker } from './unpacker.ts';

const { root, index, offline } = JSON.parse(self.name) as WorkerSettings;
const report = (change: CompilerStatus): void => void page.report.asEvent(change);

let urls: HelperScripts = { runner: '', unpacker: '' };
const { unpack } = new Unpacker(
  async () => (await findScripts(), startHelper(urls.unpacker, page)),
);

const store = new ChunkStore(root, (notKept) => report({ notKept }));
const source = { index, store, unpack, download: chunkDownloader(root) };
const parts = new Parts(source, (download) => report({ download }));

const compiler = new WasmCompiler(parts, () => startRunner(urls.runner, page), {
  // Each runner may take several hundred megabytes.
  runners: Math.min(navigator.hardwareConcurrency, 3),
  store: new BrowserLibraries(new URL(root).pathname, (error) =>
    report({ notKept: whyNotKept(error) }),
  ),
  registry: pageRegistry(root, (host, crate) => report({ fetching: { host, crate } })),
  onProgress: (libraries) => report({ libraries }),
});

async function findScripts(): Promise<void> {
  if (urls.runner) return;
  const { runner, unpacker } = await page.scripts();
  const urlOf = (script: string): string =>
    URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));
  urls = { runner: urlOf(runner), unpacker: urlOf(unpacker) };
}

let isSetUp = false;

async function setUp(): Promise<void> {
  if (isSetUp) return;
  const [table] = await Promise.all([parts.table(), findScripts()]);
  // An earlier version's files would otherwise stay for ever.
  if (!offline) await store.keepOnly([index.table, ...Object.values(table)].flat());
  isSetUp = true;
}

async function partsFor(input?: BuildInput): Promise<string[]> {
  await setUp();
  if (!input) return Object.keys(await parts.table());
  try {
    return [...(await compiler.partsFor(input.files, input.build)), PARTS.webSys];
  } catch (error) {
    if (error instanceof ManifestError) return [];
    throw error;
  }
}

const calls: CompilerCalls = {
  async compile({ files, build }, signal) {
    await setUp();
    return compiler.compile(files, build, { signal }).finally(() => {
      report({ fetching: undefined });
      collectSoon();
    });
  },
  async addedCrates({ files, build }, known) {
    const resolver = await compiler.resolver();
    const { graph, root, set } = await planGraph(files, build, resolver);
    const filesOf = (unit: Unit): Promise<CrateFiles> => resolver.filesOf(unit, files);
    return addedCrates({ graph, root, triple: set.triple }, filesOf, known);
  },
  async plan({ files, build }) {
    const plan = (): Promise<BuildResult> =>
      compiler.plan(files, build).then(() => ({ diagnostics: [] }));
    return (await orManifestError(files, plan)).diagnostics;
  },
  async useTool(name, { files, build }, signal) {
    await setUp();
    return compiler.useTool(name, files, build, { signal });
  },
  missingBytes: async (input, tier) => parts.missingBytes(await partsFor(input), tier),
  save: async (input, tier) => parts.save(await partsFor(input), tier),
  stopLibraries: async () => compiler.stopLibraries(),
  ping: async () => undefined,
};

const page = connect<PageCalls>(self as unknown as Worker, calls);
