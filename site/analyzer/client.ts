/** The one analyzer, which stays warm from step to step. */
import {
  ANALYZER_FOLDER,
  ANALYZER_INDEX,
  type AnalyzerIndex,
  type Requests,
} from '../../core/analyzer/protocol.ts';
import { messageOf } from '../../core/errors.ts';
import type { Diagnostic } from '../../core/protocol.ts';
import { sleep } from '../../core/sleep.ts';
import { href } from '../client/href.ts';
import type { Message, Reply, Snapshot } from './worker.ts';

export type Phase = 'off' | 'building' | 'loading' | 'warming' | 'ready' | 'unavailable' | 'failed';

type Answer<Name extends keyof Requests> = Name extends 'diagnose'
  ? Diagnostic[]
  : Requests[Name][1];

const POLL_MS = 5000;
/** Far longer than warming up takes on a slow phone. */
const HUNG_MS = 90_000;
/** Half-typed code can make it panic. A restart is costly, so it does not go on for ever. */
const MOST_RESTARTS = 3;

async function readIndex(): Promise<AnalyzerIndex> {
  const response = await fetch(href(ANALYZER_INDEX), { cache: 'no-cache' });
  const index = (await response.json().catch(() => null)) as AnalyzerIndex | null;
  return (response.ok && index) || { unavailable: 'This site was built without it.' };
}

class Analyzer extends EventTarget {
  phase: Phase = 'off';
  /** Why it is unavailable or has failed. */
  detail?: string;
  #worker?: Worker;
  #life = new AbortController();
  #queue: Promise<unknown> = Promise.resolve();
  #sent?: Snapshot;
  #restarts = 0;

  /** Calls `listener` now, and whenever `phase` changes. */
  watch(listener: () => void, signal: AbortSignal): void {
    this.addEventListener('change', listener, { signal });
    listener();
  }

  #enter(phase: Phase, detail?: string): void {
    if (phase === this.phase) return;
    this.phase = phase;
    this.detail = detail;
    this.dispatchEvent(new Event('change'));
  }

  start(): void {
    if (!['off', 'failed', 'unavailable'].includes(this.phase)) return;
    this.#restarts = 0;
    void this.#launch();
  }

  /** Gives its memory back. */
  stop(phase: Phase = 'off', detail?: string): void {
    this.#life.abort();
    this.#worker?.terminate();
    this.#worker = this.#sent = undefined;
    this.#enter(phase, detail);
  }

  async #launch(): Promise<void> {
    this.stop('loading');
    const { signal } = (this.#life = new AbortController());
    try {
      let index = await readIndex();
      while ('preparing' in index && !signal.aborted) {
        this.#enter('building');
        await sleep(POLL_MS);
        index = await readIndex();
      }
      if (signal.aborted || 'preparing' in index) return;
      if ('unavailable' in index) return this.stop('unavailable', index.unavailable);
      this.#enter('loading');
      this.#worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
      const urlOf = (name: string): string => href(ANALYZER_FOLDER + name);
      await this.#send(
        { load: { engine: urlOf(index.engine), libraries: urlOf(index.libraries) } },
        signal,
      );
      this.#enter('warming');
    } catch (error) {
      if (!signal.aborted) this.stop('failed', messageOf(error));
    }
  }

  #send(message: Message, life: AbortSignal): Promise<unknown> {
    const done = new AbortController();
    const options = { signal: done.signal };
    let timer: number | undefined;
    return new Promise((resolve, reject) => {
      const fail = (why: string) => (): void => reject(new Error(why));
      const hear = ({ data }: MessageEvent<Reply>): void =>
        'error' in data ? fail(data.error)() : resolve(data.value);
      this.#worker?.addEventListener('message', hear, options);
      this.#worker?.addEventListener('error', fail('Its worker could not be started.'), options);
      life.addEventListener('abort', fail('It was stopped.'), options);
      // A download may take as long as the network needs.
      if ('name' in message) timer = window.setTimeout(fail('It stopped answering.'), HUNG_MS);
      this.#worker?.postMessage(message);
    }).finally(() => {
      done.abort();
      clearTimeout(timer);
    });
  }

  /**
   * Gives nothing if the analyzer cannot answer. Requests go one at a time, so that those that are
   * no longer `wanted` when their turn comes cost nothing.
   */
  ask<Name extends keyof Requests>(
    name: Name,
    argument: Requests[Name][0],
    snapshot: Snapshot,
    wanted: () => boolean = () => true,
  ): Promise<Answer<Name> | undefined> {
    const { phase } = this;
    // The first diagnosis is the warm-up, and nothing should be kept waiting behind it.
    if (phase !== 'ready' && !(phase === 'warming' && name === 'diagnose'))
      return Promise.resolve(undefined);
    const { signal } = this.#life;
    const turn = this.#queue.then(async () => {
      if (signal.aborted || !wanted()) return undefined;
      const isNew = snapshot.files !== this.#sent?.files || snapshot.target !== this.#sent.target;
      this.#sent = snapshot;
      try {
        const value = await this.#send(
          { name, argument, snapshot: isNew ? snapshot : undefined },
          signal,
        );
        this.#enter('ready');
        return (value ?? undefined) as Answer<Name> | undefined;
      } catch (error) {
        if (signal.aborted) return undefined;
        if (this.#restarts++ < MOST_RESTARTS) void this.#launch();
        else this.stop('failed', messageOf(error));
        return undefined;
      }
    });
    return (this.#queue = turn);
  }
}

export const analyzer = new Analyzer();
