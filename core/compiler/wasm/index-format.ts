/** What the build says of the compiler's files, and of the libraries that it comes with. */
import type { CourseData } from '../resolve/course.ts';
import type { Triple } from '../targets.ts';

/** From the site's root. */
export const RUSTC_FOLDER = 'play/rustc';
export const RUSTC_INDEX = 'index.json';
export const INDEX_VERSION = 3;

/** One file to download. A broken download costs at most one of these. */
export interface Chunk {
  /** Named after its content. */
  file: string;
  bytes: number;
  checksum: number;
  /** Where the part comes in tiers, which `tiers.ts` describes. Each is compressed by itself. */
  tier?: number;
}

/** A tool or a library. Its chunks, joined, are its content compressed with Brotli. */
export type Part = Chunk[];

/** `index.json`. It is small, since every page with Rust on it asks for it. */
export interface Index {
  version: number;
  rust: string;
  /** Of all the parts together. */
  bytes: number;
  /** A `PartTable`, as JSON. */
  table: Part;
}

/** What `index.json` holds on a site that was built without the compiler. */
export const NO_INDEX = { version: INDEX_VERSION, absent: true };

export type PartTable = Record<string, Part>;

/** The parts that are not libraries. */
export const PARTS = {
  rustc: 'rustc.wasm',
  rustfmt: 'rustfmt.wasm',
  llvm: 'llvm.wasm',
  bindgen: 'wasm-bindgen.wasm',
  panicHook: 'panic-hook.o',
  /** Linked into each crate of macros that is built in the page. */
  macroEntry: 'macro-entry.o',
  /** Linked into those, and into build scripts. */
  buildTime: 'build-time.o',
  /** A `Prebuilt`, as JSON. */
  prebuilt: 'libraries.json',
  webSys: 'web-sys.json',
} as const;

/** A library comes as several parts, named by its target, its file and one of these. */
export type Aspect = 'metadata' | 'objects' | 'bitcode' | 'wasm';
export const partOf = (triple: string, file: string, aspect: Aspect): string =>
  `${triple}/${file}.${aspect}`;

/** A crate's source, from which it is built again when other features are asked for. */
export const archivePart = ({ name, version }: { name: string; version: string }): string =>
  `sources/${name}-${version}.crate`;

export interface Library {
  /** The files of the libraries that rustc loads along with this one. */
  loads: string[];
  /** For a crate of procedural macros: a line for each, such as `proc_macro_attribute component`. */
  macros?: string[];
}

export interface Crate {
  name: string;
  version: string;
  file: string;
  /** The features that it was built with: all that anything in the course asks for. */
  built: string[];
  /** What it was built against, each as `name@version`. */
  dependencies: string[];
  /** The crate does not compile for this target without this feature, and says this. */
  requires?: { feature: string; message: string };
}

export interface TargetLibraries {
  /** The files of the standard library that every program loads. */
  sysroot: string[];
  /** The files of the crate `proc_macro`. */
  procMacro: string[];
  /** The C library's files, for WASI. Each is a part by that name. */
  libc: string[];
  /** By file name. */
  libraries: Record<string, Library>;
  /** By `name@version`. */
  crates: Record<string, Crate>;
}

export interface Prebuilt {
  rust: string;
  course: CourseData;
  targets: Record<Triple, TargetLibraries>;
}

/** FNV-1a. `crypto.subtle` is missing where a workshop is served over plain HTTP. */
export function checksum(bytes: Uint8Array): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < bytes.length; at++) hash = Math.imul(hash ^ (bytes[at] ?? 0), 0x01000193);
  return hash >>> 0;
}

export const sizeOf = (parts: Part[]): number =>
  parts.flat().reduce((sum, { bytes }) => sum + bytes, 0);
