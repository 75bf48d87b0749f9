/** Gets the compiler's parts, each once: from the store if it has them, and else by download. */
import { UserError } from '../../errors.ts';
import { FetchError } from '../../fetch/failure.ts';
import { joinBytes, type Bytes } from '../../fetch/read.ts';
import { MEMORY_REFUSED } from '../result.ts';
import { checksum, sizeOf, type Chunk, type Index, type PartTable } from './index-format.ts';
import type { Content } from './job.ts';
import type { Tiers } from './runner.ts';
import { isMemoryRefused } from './rustc-memory.ts';
import type { Unpack } from './unpack.ts';

/** Where chunks come from. A page and the command line differ in nothing else. */
export interface Source {
  index: Pick<Index, 'table'>;
  download(
    chunk: Chunk,
    options: { onBytes(count: number): void; signal: AbortSignal },
  ): Promise<Bytes>;
  unpack: Unpack;
  /** Keeps chunks between visits. It may lose them, and never rejects. */
  store?: {
    keys(): Promise<string[]>;
    get(file: string): Promise<Bytes | undefined>;
    set(file: string, bytes: Bytes): Promise<void>;
  };
}

const TABLE = 'table.json';

export interface Progress {
  loaded: number;
  total: number;
}

export const isIntact = (bytes: Bytes | undefined, chunk: Chunk): bytes is Bytes =>
  bytes?.length === chunk.bytes && checksum(bytes) === chunk.checksum;

export class Parts implements Tiers {
  readonly #source: Source;
  readonly #onProgress: (progress?: Progress) => void;
  readonly #contents = new Map<string, { tier: number; content: Promise<Content> }>();
  readonly #fetching = new Map<string, Promise<Bytes>>();
  readonly #prefetched = new Set<string>();
  #table?: PartTable;
  /** Ends the downloads that are queued behind one that has failed, so that a retry need not wait for them. */
  #batch = new AbortController();
  /** For each chunk since downloading last began. */
  readonly #progress = new Map<string, Progress & { done: boolean }>();

  /** `onProgress` is called with nothing once downloading has ended. */
  constructor(source: Source, onProgress: (progress?: Progress) => void = () => undefined) {
    this.#source = source;
    this.#onProgress = onProgress;
  }

  async table(): Promise<PartTable> {
    return (this.#table ??= await this.json<PartTable>(TABLE));
  }

  /** As far as `tier`, in the parts that have tiers. */
  async #chunksOf(parts: string[], tier: number): Promise<Chunk[]> {
    if (parts[0] === TABLE) return this.#source.index.table;
    const table = await this.table();
    return [...new Set(parts)].flatMap((part) => {
      if (!table[part]) throw new UserError(`This copy of the compiler lacks ${part}.`);
      return table[part].filter((chunk) => (chunk.tier ?? 0) <= tier);
    });
  }

  /** Where nothing is downloaded, whole parts are the quickest. */
  async firstTier(part: string): Promise<number> {
    const { store } = this.#source;
    if (!store) return Infinity;
    // A second tier that is stored was probably needed before. Later ones take too much memory.
    const second = (await this.table())[part]?.findLast(({ tier }) => tier === 1);
    return second && (await store.keys()).includes(second.file) ? 1 : 0;
  }

  async lastTier(part: string): Promise<number> {
    return (await this.table())[part]?.at(-1)?.tier ?? 0;
  }

  #holds(part: string, tier: number): boolean {
    return (this.#contents.get(part)?.tier ?? -1) >= tier;
  }

  async #missing(parts: string[], tier: number): Promise<Chunk[]> {
    const stored = new Set(await this.#source.store?.keys());
    const wanted = parts.filter((part) => !this.#holds(part, tier));
    return (await this.#chunksOf(wanted, tier)).filter(({ file }) => !stored.has(file));
  }

  /** How much would have to be downloaded for these. */
  async missingBytes(parts: string[], tier = Infinity): Promise<number> {
    return sizeOf([await this.#missing(parts, tier)]);
  }

  /** Downloads into the store without unpacking, for later. */
  async save(parts: string[], tier = Infinity): Promise<void> {
    const chunks = await this.#missing(parts, tier);
    await Promise.all(chunks.map(async (chunk) => void (await this.#chunk(chunk))));
  }

  /** Starts to get the first tier of parts that a job will soon load. A failure shows only then. */
  prefetch(parts: string[]): void {
    for (const part of parts.filter((part) => !this.#prefetched.has(part))) {
      this.#prefetched.add(part);
      const get = async (): Promise<void> => {
        if (this.#source.store) await this.save([part], 0);
        if (part.endsWith('.wasm')) await this.load(part, await this.firstTier(part));
      };
      get().catch(() => this.#prefetched.delete(part));
    }
  }

  /**
   * Gives a part whole, or at least as far as `tier`. One whose name ends in `.wasm` comes compiled,
   * and is kept. Any other is unpacked each time, since the runner that it is sent to holds it. A
   * failure is not remembered.
   */
  load = (part: string, tier = Infinity): Promise<Content> => {
    const held = this.#contents.get(part);
    if (held && held.tier >= tier) return held.content;
    const content = this.#unpack(part, tier).catch((error: unknown) => {
      throw isMemoryRefused(error)
        ? new UserError(`The compiler could not start: ${MEMORY_REFUSED}.`)
        : error;
    });
    this.#contents.set(part, { tier, content });
    const forget = (): unknown =>
      this.#contents.get(part)?.content === content && this.#contents.delete(part);
    content.then((made) => made instanceof WebAssembly.Module || forget(), forget);
    return content;
  };

  async json<T>(part: string): Promise<T> {
    return JSON.parse(new TextDecoder().decode((await this.load(part)) as Uint8Array)) as T;
  }

  async #unpack(part: string, tier: number): Promise<Content> {
    const chunks = await this.#chunksOf([part], tier);
    const tierAt = async (wanted?: number): Promise<Bytes> => {
      const own = chunks.filter((chunk) => chunk.tier === wanted);
      return joinBytes(await Promise.all(own.map((chunk) => this.#chunk(chunk))));
    };
    const tiers = [...new Set(chunks.map((one) => one.tier))];
    const bytes = await (tiers[0] === undefined ? tierAt() : Promise.all(tiers.map(tierAt)));
    return this.#source.unpack({ bytes, isModule: part.endsWith('.wasm') });
  }

  async #chunk(chunk: Chunk): Promise<Bytes> {
    const stored = await this.#source.store?.get(chunk.file);
    if (isIntact(stored, chunk)) return stored;
    const fetching = this.#fetching.get(chunk.file) ?? this.#download(chunk);
    this.#fetching.set(chunk.file, fetching);
    return fetching.finally(() => this.#fetching.delete(chunk.file));
  }

  async #download(chunk: Chunk): Promise<Bytes> {
    const entry = { loaded: 0, total: chunk.bytes, done: false };
    this.#progress.set(chunk.file, entry);
    const onBytes = (count: number): void => {
      entry.loaded = Math.min(count, chunk.bytes);
      this.#report();
    };
    const batch = this.#batch;
    try {
      const bytes = await this.#source.download(chunk, { onBytes, signal: batch.signal });
      if (!isIntact(bytes, chunk)) throw new FetchError(`The compiler’s ${chunk.file}`, 'damaged');
      await this.#source.store?.set(chunk.file, bytes);
      return bytes;
    } catch (error) {
      if (batch === this.#batch && error instanceof FetchError && error.kind !== 'missing') {
        this.#batch = new AbortController();
        batch.abort(error);
      }
      throw error;
    } finally {
      entry.done = true;
      this.#report();
    }
  }

  #report(): void {
    const entries = [...this.#progress.values()];
    const sum = (key: keyof Progress): number => entries.reduce((n, one) => n + one[key], 0);
    if (entries.some(({ done }) => !done)) {
      return this.#onProgress({ loaded: sum('loaded'), total: sum('total') });
    }
    this.#progress.clear();
    this.#onProgress();
  }
}
