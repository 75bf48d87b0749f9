interface Entry<T> {
  result: Promise<T>;
  controller: AbortController;
  waiting: number;
}

/** Lets callers who want the same thing share one job, which ends when the last of them leaves. */
export class SharedWork<T> {
  readonly #entries = new Map<string, Entry<T>>();
  readonly #graceMs: number;

  /** A job outlives its last caller by `graceMs`, so that their next request can take it over. */
  constructor(graceMs = 0) {
    this.#graceMs = graceMs;
  }

  join(key: string, work: (signal: AbortSignal) => Promise<T>, signal?: AbortSignal): Promise<T> {
    if (signal?.aborted) return Promise.reject(signal.reason);
    const entry = this.#entries.get(key) ?? this.#start(key, work);
    entry.waiting++;
    return new Promise((resolve, reject) => {
      const leave = (): void => {
        entry.waiting--;
        reject(signal?.reason);
        setTimeout(() => {
          if (entry.waiting > 0) return;
          this.#forget(key, entry);
          entry.controller.abort();
        }, this.#graceMs);
      };
      signal?.addEventListener('abort', leave, { once: true });
      entry.result.then(resolve, reject).finally(() => signal?.removeEventListener('abort', leave));
    });
  }

  #start(key: string, work: (signal: AbortSignal) => Promise<T>): Entry<T> {
    const controller = new AbortController();
    const result = work(controller.signal).finally(() => this.#forget(key, entry));
    const entry: Entry<T> = { controller, waiting: 0, result };
    this.#entries.set(key, entry);
    return entry;
  }

  #forget(key: string, entry: Entry<T>): void {
    if (this.#entries.get(key) === entry) this.#entries.delete(key);
  }
}
