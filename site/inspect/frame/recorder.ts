/** Keeps the trace and its totals, within fixed bounds. */
import { BOUNDS, type Call, type Entry, type Kind, type Tally, type Total } from '../protocol.ts';
import type { Memories } from './memories.ts';
import { describe } from './values.ts';

export type Callable = (this: unknown, ...args: unknown[]) => unknown;

const now = performance.now.bind(performance);
const emptyTally = (): Tally => ({ crossings: 0, bytes: 0, ms: 0 });

export function keepLast<T>(items: T[], item: T, most: number): void {
  if (items.push(item) > most) items.shift();
}

export class Recorder {
  readonly memories: Memories;
  on = true;
  /** The name of the innermost call that is under way. */
  inside = '';
  readonly frames: Tally[] = [];
  readonly #totals = new Map<string, Total>();
  #frame = emptyTally();
  #calls: Call[] = [];
  /** The outermost call that is under way, unless it is only being counted. */
  #open: Call | undefined;
  #allowance: number = BOUNDS.described;
  #skipped = 0;
  #depth = 0;
  #bytes = 0;

  constructor(memories: Memories) {
    this.memories = memories;
  }

  /** Gives a function that does what `real` does, and is recorded. */
  wrap(kind: Kind, name: string, real: Callable): Callable {
    let total: Total | undefined;
    const call = (self: unknown, args: unknown[]): unknown => {
      if (!this.on) return real.apply(self, args);
      total ??= this.#totalOf(kind, name);
      return this.#record(total, name, real, self, args);
    };
    const wrapped = function (this: unknown, ...args: unknown[]): unknown {
      return call(this, args);
    };
    const { name: ownName, length } = real;
    return Object.defineProperties(wrapped, {
      name: { value: ownName },
      length: { value: length },
    });
  }

  /** Adds to the trace. Gives the entry, to fill in, if there is room for it. */
  note(kind: Kind, name: string): Entry | undefined {
    if (this.#depth === 0) this.#open = this.#begin();
    const open = this.#open;
    if (!open) return undefined;
    if (open.entries.length > BOUNDS.nested) return void open.omitted++;
    const entry: Entry = { kind, name, depth: this.#depth, args: [], bytes: 0 };
    open.entries.push(entry);
    this.#allowance--;
    return entry;
  }

  copied(bytes: number): void {
    this.#bytes += bytes;
    this.#frame.bytes += bytes;
  }

  noteGrowth(): void {
    const growth = this.memories.takeGrowth();
    const entry = growth && this.note('grow', 'memory');
    if (entry) entry.args = growth.map((size) => ({ text: String(size) }));
  }

  endFrame(): void {
    keepLast(this.frames, this.#frame, BOUNDS.frames);
    this.#frame = emptyTally();
  }

  /** Hands over the trace so far, which makes room for more. */
  take(): { calls: Call[]; skipped: number; totals: Total[]; frames: Tally[] } {
    const [calls, skipped] = [this.#calls, this.#skipped];
    [this.#calls, this.#skipped, this.#allowance] = [[], 0, BOUNDS.described];
    const totals = [...this.#totals.values()].filter((total) => total.calls > 0);
    return { calls, skipped, totals, frames: this.frames };
  }

  clear(): void {
    this.take();
    this.frames.length = 0;
    for (const total of this.#totals.values()) Object.assign(total, { calls: 0, bytes: 0, ms: 0 });
  }

  #totalOf(kind: Kind, wanted: string): Total {
    const fits = this.#totals.size < BOUNDS.totals || this.#totals.has(`${kind} ${wanted}`);
    const name = fits ? wanted : '(others)';
    const total = this.#totals.get(`${kind} ${name}`) ?? { kind, name, calls: 0, bytes: 0, ms: 0 };
    this.#totals.set(`${kind} ${name}`, total);
    return total;
  }

  #begin(): Call | undefined {
    if (this.#allowance <= 0 || this.#calls.length >= BOUNDS.calls) return void this.#skipped++;
    const call: Call = { entries: [], omitted: 0, skipped: this.#skipped };
    this.#skipped = 0;
    this.#calls.push(call);
    return call;
  }

  #record(total: Total, name: string, real: Callable, self: unknown, args: unknown[]): unknown {
    const { kind } = total;
    const entry = this.note(kind, name);
    if (entry) entry.args = args.map((arg) => describe(arg, this.memories.size));
    const [outer, bytesBefore] = [this.inside, this.#bytes];
    if (kind !== 'glue') this.#frame.crossings++;
    this.inside = name;
    this.#depth++;
    let result: unknown;
    const start = now();
    try {
      return (result = real.apply(self, args));
    } catch (error) {
      if (entry) entry.threw = describe(error, 0).text;
      throw error;
    } finally {
      const [ms, bytes] = [now() - start, this.#bytes - bytesBefore];
      if (kind === 'export') this.noteGrowth();
      this.inside = outer;
      if (--this.#depth === 0) {
        this.#frame.ms += ms;
        this.memories.noteResult(name, result);
      }
      total.calls++;
      total.bytes += bytes;
      total.ms += ms;
      if (entry) Object.assign(entry, { ms, bytes });
      if (entry && result !== undefined) entry.result = describe(result, this.memories.size);
    }
  }
}
