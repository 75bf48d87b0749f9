import { ASSETS } from '../../core/assets.ts';
import { messageOf, UserError } from '../../core/errors.ts';
import { buildAnalyzerInBackground } from '../analyzer/assets.ts';
import { ensureSite } from '../assets/site.ts';
import { IS_CHECKOUT } from '../paths.ts';
import { isLoopback } from '../server/guard.ts';
import { createApp, listen, type ServerState } from '../server/server.ts';
import { say } from '../system/progress.ts';
import { ensureWasmPack } from '../toolchain/tools.ts';
import { openWorkspace, type Workspace } from '../workspace.ts';

export interface ServeOptions {
  port: number;
  host: string;
  compiler: boolean;
}

/** Returns why the first lesson cannot be built, if it cannot. */
async function prepareFirstStep({ course, assets }: Workspace): Promise<string | undefined> {
  const first = course[0]?.steps[0];
  if (!IS_CHECKOUT || !first) return undefined;
  return assets.load(ASSETS.prebuilt(first.id, 'starter')).then(() => undefined, messageOf);
}

export async function serve({ port, host, compiler }: ServeOptions): Promise<void> {
  if (!isLoopback(host)) {
    throw new UserError(
      `Refusing to listen on ${host}: anyone who can reach it could run the compiler.`,
    );
  }
  const workspace = await openWorkspace();
  const [site, problem] = await Promise.all([ensureSite(), prepareFirstStep(workspace)]);
  const unavailable = compiler ? problem : 'This server was started with --no-compiler.';
  const state: ServerState = { ...workspace, site, unavailable };
  const { url } = await listen(createApp(state), host, port);
  if (problem) say(`${problem}\nUntil then the lessons can be read, but not run.`);
  console.log(`Rockpool is running at ${url}`);

  // Only exported projects need wasm-pack, and only the editor rust-analyzer, so they come
  // once the site is open.
  if (!IS_CHECKOUT || unavailable) return;
  void buildAnalyzerInBackground(ensureWasmPack().catch((error) => say(messageOf(error))));
}
