/** Starts the compiler's worker when it is needed, and ends it when it dies or is long unused. */
import { ASSETS } from '../../core/assets.ts';
import type { Index } from '../../core/compiler/wasm/index-format.ts';
import type {
  CompilerCalls,
  CompilerStatus,
  HelperScripts,
  PageCalls,
  WorkerSettings,
} from '../../core/compiler/wasm/page-protocol.ts';
import { connect, deathOf, type Remote } from '../../core/rpc.ts';
import { orAborted } from '../../core/sleep.ts';
import { loadAsset } from '../client/assets.ts';
import { href } from '../client/href.ts';
import { notify } from '../client/notices.ts';

export type Ask = <Name extends keyof CompilerCalls>(
  name: Name,
  ...args: Parameters<CompilerCalls[Name]>
) => Promise<Awaited<ReturnType<CompilerCalls[Name]>>>;

/** Times are counted in ticks, and not by the clock, which goes on while a laptop sleeps. */
const TICK_MS = 5000;
/** A browser that is short of memory may end a worker and say nothing. */
const SILENT_TICKS = 12;
/** A hidden tab gives the compiler's memory back after this long. */
const HIDDEN_MS = 5 * 60_000;

const NOT_KEPT = {
  full: 'This browser’s storage is full, so the compiler will be downloaded again at each visit, and crates built again. Free some disk space to keep them.',
  unavailable:
    'This browser does not let the page store the compiler, so it will be downloaded again at each visit. A private window may be the cause.',
};

const RUNAWAY =
  'This browser cannot always stop a compile that does not finish. If the page turns slow or the device warm, reload it.';

const BUILDING =
  'Building this project’s crates in your browser. That can take a few minutes the first time, and you can go on editing.';

export class WorkerClient {
  readonly #settings: WorkerSettings;
  readonly #onStatus: (change: CompilerStatus) => void;
  /** Kept, so that a new worker can start after the site has gone away. */
  #scripts?: { workerUrl: string; helpers: HelperScripts };
  #current?: Remote<CompilerCalls>;
  #status: CompilerStatus = {};
  #waiting = 0;
  #hasFetched = false;
  #removeOffer?: () => void;

  constructor(index: Index, onStatus: (change: CompilerStatus) => void) {
    const offline = !!navigator.serviceWorker?.controller;
    this.#settings = { root: new URL(href(''), location.href).href, index, offline };
    this.#onStatus = onStatus;
  }

  ask: Ask = async (name, ...args) => {
    if (!this.#scripts) {
      const paths = [ASSETS.rustcWorker, ASSETS.rustcRunner, ASSETS.rustcUnpacker];
      const [worker = '', runner = '', unpacker = ''] = await Promise.all(
        paths.map((path) => loadAsset(path)),
      );
      const blob = new Blob([worker], { type: 'text/javascript' });
      this.#scripts ??= { workerUrl: URL.createObjectURL(blob), helpers: { runner, unpacker } };
    }
    const calls = this.#current ?? this.#start(this.#scripts.workerUrl, this.#scripts.helpers);
    this.#waiting++;
    return calls.$call(name, ...(args as never)).finally(() => this.#waiting--) as never;
  };

  #report = (change: CompilerStatus): void => {
    if (change.notKept && !this.#status.notKept) {
      notify({ id: 'compiler-store', tone: 'warning', text: NOT_KEPT[change.notKept] });
    }
    if (change.fetching && !this.#hasFetched) {
      const { host, crate } = change.fetching;
      const text = `This site does not come with \`${crate}\`, so the registry at ${host} is asked for it. Only the names and versions of crates are sent.`;
      notify({ id: 'registry', text });
      this.#hasFetched = true;
    }
    if (change.runaway) {
      const actions = { Reload: () => location.reload() };
      notify({ id: 'compiler-runaway', tone: 'warning', text: RUNAWAY, actions });
    }
    if ('libraries' in change) this.#offerToStop(change.libraries !== undefined);
    Object.assign(this.#status, change);
    this.#onStatus(change);
  };

  #offerToStop(isBuilding: boolean): void {
    if (!isBuilding) this.#removeOffer = void this.#removeOffer?.();
    else {
      const actions = { Stop: () => void this.#current?.stopLibraries() };
      this.#removeOffer ??= notify({ id: 'building-crates', text: BUILDING, actions });
    }
  }

  #start(url: string, helpers: HelperScripts): Remote<CompilerCalls> {
    const life = new AbortController();
    const offered: PageCalls = {
      report: this.#report,
      scripts: async () => helpers,
      async hostWorker(url, port, signal) {
        const helper = new Worker(url);
        helper.postMessage(port, [port]);
        await orAborted(orAborted(deathOf(helper), signal), life.signal).finally(() =>
          helper.terminate(),
        );
      },
    };
    const worker = new Worker(url, { name: JSON.stringify(this.#settings) });
    const calls = connect<CompilerCalls>(worker, offered);
    const stop = (cause: string): void => {
      if (life.signal.aborted) return;
      life.abort();
      clearInterval(timer);
      worker.terminate();
      this.#current = undefined;
      calls.$close(
        new Error(`The compiler in this page stopped: ${cause}. Run again to restart it.`),
      );
      this.#report(Object.fromEntries(Object.keys(this.#status).map((key) => [key, undefined])));
    };
    deathOf(worker).catch(({ message }: Error) => stop(message));

    let silentTicks = 0;
    let usedAt = Date.now();
    const timer = setInterval(() => {
      // A worker whose files could not be stored holds the only copy of them.
      const isBusy = this.#waiting > 0 || Object.values(this.#status).some(Boolean);
      if (isBusy || !document.hidden) usedAt = Date.now();
      if (Date.now() - usedAt > HIDDEN_MS) return stop('it was not in use');
      if (++silentTicks > SILENT_TICKS)
        return stop('it gave no answer, perhaps for lack of memory');
      calls.ping().then(
        () => (silentTicks = 0),
        () => undefined,
      );
    }, TICK_MS);
    return (this.#current = calls);
  }
}
