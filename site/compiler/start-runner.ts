/** How the compiler's worker starts workers of its own: those in which tools run, and the one that unpacks. */
import type { PageCalls } from '../../core/compiler/wasm/page-protocol.ts';
import type { RunnerWorker } from '../../core/compiler/wasm/runner.ts';
import { deathOf, type Remote } from '../../core/rpc.ts';

/** A worker that answers one message at a time. `ask` rejects if it dies. */
export interface Helper<Message, Answer> {
  ask(message: Message): Promise<Answer>;
  terminate(): void;
}

function helperAt<Message, Answer>(
  end: Worker | MessagePort,
  died: Promise<unknown>,
  terminate: () => void,
): Helper<Message, Answer> {
  let fail: (error: unknown) => void = () => undefined;
  let failure: unknown;
  died.catch((error) => fail((failure = error)));
  return {
    terminate,
    ask: (message) =>
      new Promise((resolve, reject) => {
        if (failure) throw failure;
        fail = reject;
        end.onmessage = ({ data }: MessageEvent<Answer>) => resolve(data);
        end.postMessage(message);
      }),
  };
}

export function startHelper<Message, Answer>(
  url: string,
  page: Pick<PageCalls, 'hostWorker'>,
): Helper<Message, Answer> {
  // While Firefox's developer tools are open, a worker that starts another can wait for ever, so there
  // the page starts it. That cannot be the rule: Safari may refuse to send a module through a port.
  if (!/Firefox\//.test(navigator.userAgent)) {
    const worker = new Worker(url);
    return helperAt(worker, deathOf(worker), () => worker.terminate());
  }
  const { port1, port2 } = new MessageChannel();
  const life = new AbortController();
  return helperAt(port1, page.hostWorker(url, port2, life.signal), () => {
    port1.close();
    life.abort();
  });
}

/** A compile of a learner's own crate that has run for this long is probably in an endless loop. */
const RUNAWAY_MS = 15_000;

/**
 * Safari ends a worker only when its WebAssembly next calls JavaScript, which an endless constant
 * may never do, and it does not say whether it has. Nothing waits for that worker, but it keeps a core.
 */
export function watchForRunaway(runner: RunnerWorker, onRunaway: () => void): RunnerWorker {
  let busySince = Infinity;
  return {
    ask(message) {
      // A library has limits of its own, since it may rightly take minutes.
      if (!message.job.limits) busySince = Date.now();
      return runner.ask(message).finally(() => (busySince = Infinity));
    },
    terminate() {
      runner.terminate();
      if (Date.now() - busySince > RUNAWAY_MS) onRunaway();
    },
  };
}

export function startRunner(url: string, page: Remote<PageCalls>): RunnerWorker {
  const runner: RunnerWorker = startHelper(url, page);
  if (/(Firefox|Chrome)\//.test(navigator.userAgent)) return runner;
  return watchForRunaway(runner, () => void page.report.asEvent({ runaway: true }));
}
