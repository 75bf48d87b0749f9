/** The in-page compiler in a real browser, driven from Node, for `verify` and the benchmarks. */
import { Hono } from 'hono';
import { randomUUID } from 'node:crypto';
import { availableParallelism } from 'node:os';
import pLimit from 'p-limit';
import type { Page } from 'playwright-core';
import { ASSETS } from '../../core/assets.ts';
import type { Compiler } from '../../core/compiler/compiler.ts';
import { connect, type Endpoint, type Remote } from '../../core/rpc.ts';
import type { Assets } from '../assets/assets.ts';
import { launchBrowser } from '../browser/launch.ts';
import { residentBytes } from '../browser/processes.ts';
import { listen } from '../server/server.ts';
import type { BuiltRustc } from '../rustc/build/index.ts';
import type {
  CompilerCalls,
  PageCalls,
  WorkerSettings,
} from '../../core/compiler/wasm/page-protocol.ts';
import { rustcRoutes } from '../server/rustc.ts';

export interface BrowserCompiler extends Pick<Compiler, 'compile'> {
  downloadedBytes(): number;
  /** Of the process that holds the page and the workers. Only where there is a `ps`. */
  residentBytes(): Promise<number>;
  close(): Promise<void>;
}

/** Starts the compiler's worker in the page, and relays its messages as JSON. */
async function relayedWorker(page: Page, settings: WorkerSettings): Promise<Endpoint> {
  const events = new EventTarget();
  const hear = `hear${randomUUID()}`;
  await page.exposeFunction(hear, (text: string) => {
    events.dispatchEvent(new MessageEvent('message', { data: JSON.parse(text) }));
  });
  const worker = await page.evaluateHandle(
    ([url = '', name, hear = '']) => {
      const worker = new Worker(url, { name });
      worker.onmessage = ({ data }) => Reflect.get(globalThis, hear)(JSON.stringify(data));
      return worker;
    },
    [ASSETS.rustcWorker, JSON.stringify(settings), hear],
  );
  return {
    addEventListener: (type, listener) => events.addEventListener(type, listener as () => void),
    postMessage: (message) =>
      worker.evaluate((to, text) => to.postMessage(JSON.parse(text)), JSON.stringify(message)),
  };
}

export async function compilerInBrowser(
  built: BuiltRustc,
  assets: Pick<Assets, 'load'>,
): Promise<BrowserCompiler> {
  let downloaded = 0;
  const app = new Hono().use(async (c, next) => {
    await next();
    // Answers overlap, so the total is read only after the wait.
    const { byteLength } = await c.res.clone().arrayBuffer();
    downloaded += byteLength;
  });
  app.get('/', (c) => c.html('')).route('/', rustcRoutes({ rustc: built }));
  app.get(`/${ASSETS.rustcWorker}`, async (c) =>
    c.body(await assets.load(ASSETS.rustcWorker), 200, { 'Content-Type': 'text/javascript' }),
  );
  const [server, browser] = await Promise.all([listen(app, '127.0.0.1', 0), launchBrowser()]);
  const page = await browser.newPage();
  await page.goto(server.url);

  const offered: Omit<PageCalls, 'hostWorker'> = {
    report: () => undefined,
    scripts: async () => ({
      runner: await assets.load(ASSETS.rustcRunner),
      unpacker: await assets.load(ASSETS.rustcUnpacker),
    }),
  };
  const idle: Remote<CompilerCalls>[] = [];
  async function start(): Promise<Remote<CompilerCalls>> {
    const end = await relayedWorker(page, { root: page.url(), index: built.index });
    const worker = connect<CompilerCalls>(end, offered);
    page.on('pageerror', (error) => worker.$close(error));
    page.on('crash', () => worker.$close(new Error('The browser’s page crashed.')));
    return worker;
  }
  const limit = pLimit(Math.min(availableParallelism(), 4));
  return {
    compile: (files, { target, bindings, timed, everyTest, tests }) =>
      limit(async () => {
        const worker = idle.pop() ?? (await start());
        const build = { target, bindings, timed, everyTest, tests };
        const response = await worker.compile({ files, build });
        idle.push(worker);
        return response;
      }),
    downloadedBytes: () => downloaded,
    async residentBytes() {
      // The page's own heap holds only what the relay left there. The workers' are not collected.
      await page.requestGC();
      return residentBytes(browser);
    },
    async close() {
      await Promise.all([browser.close(), server.close()]);
    },
  };
}
