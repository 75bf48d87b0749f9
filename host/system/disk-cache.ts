import { readdir, rm, stat, utimes } from 'node:fs/promises';
import { join } from 'node:path';
import { readCached, writeAtomically } from './disk.ts';

/** JSON values in a folder of bounded size, from which the least recently used go first. */
export class DiskCache<T> {
  readonly #folder: string;
  readonly #maxBytes: number;
  /** Starts full, so that each process looks at the folder's size on its first write. */
  #writtenSincePrune = Infinity;

  constructor(folder: string, maxBytes: number) {
    this.#folder = folder;
    this.#maxBytes = maxBytes;
  }

  async get(key: string): Promise<T | undefined> {
    const path = join(this.#folder, `${key}.json`);
    const value = await readCached<T>(path);
    if (value) await utimes(path, new Date(), new Date()).catch(() => undefined);
    return value;
  }

  async set(key: string, value: T): Promise<void> {
    const json = JSON.stringify(value);
    await writeAtomically(join(this.#folder, `${key}.json`), json);
    this.#writtenSincePrune += json.length;
    if (this.#writtenSincePrune > this.#maxBytes / 10) await this.#prune();
  }

  /** Leaves room for what may be written before the next pruning. */
  async #prune(): Promise<void> {
    this.#writtenSincePrune = 0;
    const entries = await Promise.all(
      (await readdir(this.#folder)).map(async (name) => {
        const path = join(this.#folder, name);
        const { size = 0, mtimeMs = 0 } = (await stat(path).catch(() => undefined)) ?? {};
        return { path, size, mtimeMs };
      }),
    );
    let kept = 0;
    for (const { path, size } of entries.sort((a, b) => b.mtimeMs - a.mtimeMs)) {
      kept += size;
      if (kept > this.#maxBytes * 0.9) await rm(path, { force: true });
    }
  }
}
