/**
 * rustc's linear memory, which outlives each instance of rustc:
 *
 *     stack and static data | absent pages | libraries' metadata | heap
 *
 * A new instance writes its static data afresh and starts with an empty heap. The metadata stays,
 * so a compile copies none of it. Some of its pages may not have been downloaded, and rustc looks
 * each one up before it reads it: see `rustc/serialize/pages.rs`.
 *
 * LLVM is a guest in the same memory. It has the same heap, and all that lies before the metadata.
 */
import { messageOf } from '../../errors.ts';
import { PAGE_BYTES, type Blocks } from './tiers.ts';

const PAGE = 65_536;
/** The module's own minimum, as `rustc/driver/build.rs` sets it. */
const INITIAL_BYTES = 16 * 1024 * 1024;
/** A byte for each page of a 32-bit address space. */
const ABSENT_BYTES = 2 ** 32 / PAGE_BYTES;
/** Growing is slow, so it is done in large steps. */
const STEP_PAGES = 256;
const FAILED = -1;

/** A guest's stack comes first. Its static data follows, and may reach as far as `end`. */
export const GUEST = { stackBytes: 8 * 1024 * 1024, end: INITIAL_BYTES + ABSENT_BYTES };
/** A guest's exported global: where its heap ends, in pages. */
export const HEAP_PAGES = 'heap_pages';

/** Whether the engine could not allocate, in any browser's words. Firefox throws only a string. */
export const isMemoryRefused = (error: unknown): boolean =>
  !(error instanceof WebAssembly.RuntimeError) &&
  /out of memory|allocation failed|(allocate|grow).* memory/i.test(messageOf(error));

export class RustcMemory {
  readonly memory = new WebAssembly.Memory({ initial: INITIAL_BYTES / PAGE });
  readonly #places = new Map<string, { address: number; length: number }>();
  #heapStart = INITIAL_BYTES + ABSENT_BYTES;
  #heapBytes = 0;
  #heapLimit = 0;
  /** Whether the present compile has been refused memory, by our limit or by the engine. */
  exhausted?: 'memory' | 'device-memory';

  #reach(address: number): void {
    const missing = address - this.memory.buffer.byteLength;
    if (missing > 0) this.memory.grow(Math.max(Math.ceil(missing / PAGE), STEP_PAGES));
  }

  #markAbsent(address: number, length: number, isAbsent: boolean): void {
    const [start, pages] = [INITIAL_BYTES + address / PAGE_BYTES, Math.ceil(length / PAGE_BYTES)];
    new Uint8Array(this.memory.buffer, start, pages).fill(Number(isAbsent));
  }

  /** Keeps a library's metadata, or more of it. Only between compiles, since it takes the heap's place. */
  keep(part: string, pages: Blocks): void {
    const length = (pages.length - 1) * PAGE_BYTES + (pages.at(-1)?.length ?? 0);
    const address = this.#places.get(part)?.address ?? this.#heapStart;
    if (!this.#places.has(part)) {
      this.#heapStart += Math.ceil(length / PAGE) * PAGE;
      this.#reach(this.#heapStart);
      this.#places.set(part, { address, length });
      this.#markAbsent(address, length, true);
    }
    pages.forEach((page, index) => page && this.fill(address / PAGE_BYTES + index, page));
  }

  /** Writes metadata, from this page of the memory on. */
  fill(page: number, bytes: Uint8Array): void {
    new Uint8Array(this.memory.buffer).set(bytes, page * PAGE_BYTES);
    this.#markAbsent(page * PAGE_BYTES, bytes.length, false);
  }

  /** What the driver expects to find in the library's file. */
  placeOf(part: string): string {
    const { address, length } = this.#places.get(part) ?? {};
    return `${address} ${length}`;
  }

  /** The part that holds this page of the memory, and the page's number within it. */
  ownerOf(page: number): [part: string, page: number] {
    const isBelow = ([, { address }]: [string, { address: number }]): boolean =>
      address <= page * PAGE_BYTES;
    const [part = '', place] = [...this.#places].findLast(isBelow) ?? [];
    return [part, page - (place?.address ?? 0) / PAGE_BYTES];
  }

  emptyHeap(limit: number): void {
    this.#reach(this.#heapStart);
    this.#heapLimit = limit;
    this.#heapBytes = 0;
    this.exhausted = undefined;
  }

  /** `run` is given the page at which the guest's heap starts. */
  lend<T>(run: (heapPage: number) => T): T {
    const bytes = (): Uint8Array => new Uint8Array(this.memory.buffer);
    const absent = bytes().slice(INITIAL_BYTES, INITIAL_BYTES + this.#heapStart / PAGE_BYTES);
    bytes().fill(0, GUEST.stackBytes, GUEST.end);
    try {
      return run(this.#heapStart / PAGE);
    } finally {
      bytes().fill(0, INITIAL_BYTES, GUEST.end).set(absent, INITIAL_BYTES);
    }
  }

  /** The C library's `sbrk`. */
  growHeap = (bytes: number): number => {
    const end = this.#heapStart + this.#heapBytes;
    const isAllowed = bytes >= 0 && this.#heapBytes + bytes <= this.#heapLimit;
    try {
      if (!isAllowed) throw new RangeError();
      this.#reach(end + bytes);
    } catch {
      this.exhausted = isAllowed ? 'device-memory' : 'memory';
      return FAILED;
    }
    this.#heapBytes += bytes;
    return end;
  };
}
