import { ASSETS } from '../../core/assets.ts';
import { messageOf, UserError } from '../../core/errors.ts';
import { buildAnalyzerInBackground } from '../analyzer/assets.ts';
import { ensureSite } from '../assets/site.ts';
import { IS_CHECKOUT } from '../paths.ts';
import { isLoopback } from '../server/guard.ts';
import { checkOptions, type ServeOptions } from '../server/options.ts';
import { newPairing, pairingInstructions } from '../server/pairing.ts';
import { readAddress } from '../server/pointer.ts';
import { createApp, listen, type ServerState } from '../server/server.ts';
import { openShared } from '../server/shared.ts';
import { say } from '../system/progress.ts';
import { ensureWasmPack } from '../toolchain/tools.ts';
import { openWorkspace, type Workspace } from '../workspace.ts';

const LOOPBACK = '127.0.0.1';

/** Returns why the first lesson cannot be built, if it cannot. */
async function prepareFirstStep({ course, assets }: Workspace): Promise<string | undefined> {
  const first = course[0]?.steps[0];
  if (!IS_CHECKOUT || !first) return undefined;
  return assets.load(ASSETS.prebuilt(first.id, 'starter')).then(() => undefined, messageOf);
}

async function open(state: ServerState, options: ServeOptions, what: string): Promise<void> {
  const { url } = await listen(createApp(state), options.host ?? LOOPBACK, options.port);
  console.log(`${what} is running at ${url}`);
  if (state.access?.pairing) console.log(pairingInstructions(state.access.pairing, url));
}

async function serveCompiler(options: ServeOptions): Promise<void> {
  const pairing = newPairing(options.pair);
  const origins = options.allowOrigin?.map((site) => readAddress(site, '--allow-origin').origin);
  const { workspace, access, prepare } = await openShared(
    options.host ?? LOOPBACK,
    options.lessons,
  );
  await prepare();
  // A paired compiler is its owner's alone, and keeps to this machine's own names.
  const state = { ...workspace, access: { open: access.open && !pairing, origins, pairing } };
  await open(state, options, 'The Rockpool compiler');
}

async function openWatched(): Promise<ServerState> {
  if (!IS_CHECKOUT) throw new UserError('--watch works only in a checkout of Rockpool.');
  return (await import('../authoring/watch.ts')).watchContent();
}

async function serveSolo(options: ServeOptions): Promise<void> {
  const { host = LOOPBACK, compiler } = options;
  if (!isLoopback(host)) {
    throw new UserError(
      `Refusing to listen on ${host}: anyone who can reach it could run the compiler. To open it to a room, pass --workshop.`,
    );
  }
  const pairing = newPairing(options.pair);
  const state: ServerState = await (options.watch ? openWatched() : openWorkspace());
  const [site, problem] = await Promise.all([state.site ?? ensureSite(), prepareFirstStep(state)]);
  const unavailable = compiler
    ? problem
    : 'To compile your Rust edits, start the server without `--no-compiler`.';
  if (problem) say(`${problem}\nUntil then the lessons can be read, but not run.`);
  // The watcher goes on changing this very object.
  state.site ??= site;
  await open(Object.assign(state, { unavailable, access: { pairing } }), options, 'Rockpool');

  // Only exported projects need wasm-pack, and only the editor rust-analyzer, so they come
  // once the site is open.
  if (!IS_CHECKOUT || unavailable) return;
  void buildAnalyzerInBackground(ensureWasmPack().catch((error) => say(messageOf(error))));
}

export async function serve(options: ServeOptions): Promise<void> {
  checkOptions(options);
  if (options.compilerOnly) return serveCompiler(options);
  if (!options.workshop) return serveSolo(options);
  await (await import('../workshop/serve.ts')).serveWorkshop(options);
}
