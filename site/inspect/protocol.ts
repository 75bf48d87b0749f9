/** What the panel asks of the probe in a running program, and what it gets back. */

/** The name under which the probe answers, in `Frame.services`. */
export const SERVICE = 'inspect';

/** These bound all that is kept, on both sides, however long a program runs. */
export const BOUNDS = {
  /** Outermost calls in the trace. */
  calls: 100,
  /** Entries within one outermost call. */
  nested: 60,
  /** Entries described between two readings. The rest are only counted. */
  described: 1500,
  frames: 120,
  /** Functions with a row of their own in the totals. */
  totals: 300,
  places: 24,
  growths: 32,
  workers: 8,
  /** Bytes of memory in one reading. */
  window: 256 * 1024,
} as const;

export const PAGE_BYTES = 65_536;

/** A value as text. `address` is set where it points into linear memory, or may do. */
export interface Value {
  text: string;
  address?: number;
}

export type Kind =
  /** A function or method of the glue, as the page calls it. */
  | 'glue'
  | 'export'
  | 'import'
  | 'copy-in'
  | 'copy-out'
  /** The glue looks at Rust's bytes where they lie. */
  | 'view'
  | 'grow';

export interface Entry {
  kind: Kind;
  name: string;
  /** 0 for an outermost call. */
  depth: number;
  args: Value[];
  result?: Value;
  threw?: string;
  /** For a call, all that was copied during it. */
  bytes: number;
  ms?: number;
}

/** An outermost call, and then what happened inside it. */
export interface Call {
  entries: Entry[];
  /** Entries inside it that were left out. */
  omitted: number;
  /** Outermost calls before this one that were only counted. */
  skipped: number;
}

export interface Tally {
  /** Calls of the module's exports and imports. */
  crossings: number;
  bytes: number;
  ms: number;
}

export interface Total {
  kind: Kind;
  name: string;
  calls: number;
  bytes: number;
  ms: number;
}

/** An address that has crossed the boundary, under the name of what last gave it. */
export interface Place {
  label: string;
  address: number;
  length?: number;
  source: 'result' | 'copy' | 'object';
}

/** What functions called `width` and `height` last returned: a guess at the size of a grid. */
export interface Shape {
  width?: number;
  height?: number;
}

/** From an address, or from wherever a place now is. */
export interface Range {
  from: number | string;
  length: number;
}

export interface MemoryReading {
  size: number;
  /** The sizes that it has had, the present one last. Only the first and the latest are kept. */
  sizes: number[];
  start: number;
  bytes: Uint8Array;
}

export type Request =
  | { do: 'record'; on: boolean }
  | { do: 'clear'; thread: number }
  | { do: 'read'; thread: number; range?: Range };

export interface Reading {
  /** Since the last reading. */
  calls: Call[];
  /** Outermost calls since the last of those, which were only counted. */
  skipped: number;
  totals: Total[];
  /** The latest animation frames, each with what crossed during it. */
  frames: Tally[];
  /** The newest last. */
  places: Place[];
  shape: Shape;
  memory?: MemoryReading;
}

export interface Answer {
  /** The page is thread 0. */
  threads: { id: number; name: string }[];
  /** Missing while a worker is too busy to answer. */
  reading?: Reading;
}
