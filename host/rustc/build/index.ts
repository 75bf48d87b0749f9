/** Builds the in-page compiler in the user's cache: its toolchain, and apart from that a course's libraries. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { WASI, WEB, type Triple } from '../../../core/compiler/targets.ts';
import {
  INDEX_VERSION,
  PARTS,
  sizeOf,
  type Index,
  type PartTable,
  type Prebuilt,
} from '../../../core/compiler/wasm/index-format.ts';
import type { Course } from '../../../core/course/types.ts';
import { catalogueOf } from '../../compiler/catalogue.ts';
import { readWebSys } from '../../compiler/web-sys.ts';
import { ROOT } from '../../paths.ts';
import { hashOf, readCached, withLock, writeAtomically } from '../../system/disk.ts';
import { say } from '../../system/progress.ts';
import { ensureLinker } from '../../toolchain/tools.ts';
import { metadataOf, type Metadata } from './dependencies.ts';
import { buildLibraries, buildStd, type Contents, type Std } from './libraries.ts';
import { licencesOf } from './licences.ts';
import { pack, packAll, PACKED_FILES } from './pack.ts';
import { HOME, LLVM_PACKAGE, RUST_VERSION } from './pinned.ts';
import { buildRustc, cargoCall } from './rustc.ts';
import { samplesOf, type Sample } from './samples.ts';
import { packSources } from './sources.ts';
import { isForTiers, packInTiers } from './tiering.ts';
import { ensureToolchain } from './toolchain.ts';
import {
  BINDGEN,
  buildBindgen,
  buildMacroEntry,
  buildPanicHook,
  buildStandIns,
  readLlvm,
} from './tools.ts';
import { wantedFor, type Wanted } from './wanted.ts';

interface Packed {
  /** The names of its chunks, which lie in `PACKED_FILES`. */
  files: string[];
  /** It was compressed less, to save the tests time. It works, but is not the one to publish. */
  quick?: boolean;
}

export interface BuiltRustc extends Packed {
  index: Index;
  licences: string;
}

interface Compressed {
  table: PartTable;
  /** The parts that are packed again, in tiers. */
  forTiers: string[];
}

/** All that is the same for every course. */
interface Tools extends Packed, Compressed {
  std: Record<Triple, Std>;
  /** The crates that they are built from. */
  workspaces: Metadata[];
}

const SOURCES = [
  'host/rustc/build/**',
  'rustc/**',
  'core/compiler/wasm/{index-format,archive,tiers}.ts',
  'host/toolchain/bindgen/**',
  'host/compiler/panic-hook.rs',
];

/** These shape the data that is shipped with the libraries. */
const LIBRARY_SOURCES = ['core/compiler/resolve/{course,package}.ts', 'host/compiler/web-sys.ts'];

/** Every learner downloads these, so they are worth more effort to compress. */
const COMMON = new RegExp(
  `^[^/]*$|^${WEB}/(lib(core|alloc|std|compiler_builtins|wasm_bindgen)|wasm_bindgen_macro)\\b.*(metadata|objects|wasm)$`,
);

function textsOf(patterns: string[]): string[] {
  const paths = globSync(patterns, { cwd: ROOT, ignore: ['**/target', '**/*.test.ts'] }).sort();
  return paths.map((path) => readFileSync(join(ROOT, path), 'utf8'));
}

const toolsKey = (): string =>
  hashOf(textsOf(SOURCES), readFileSync(join(LLVM_PACKAGE, 'package.json'), 'utf8'));

interface Inputs {
  web: Wanted;
  wasi: Wanted;
  lockFile: string;
  key: string;
}

function inputsOf(course: Course): Inputs {
  const catalogue = catalogueOf(course);
  const { lockFile } = course;
  const [web, wasi] = [wantedFor(WEB, course, catalogue), wantedFor(WASI, course, catalogue)];
  const key = hashOf(toolsKey(), web, wasi, lockFile, textsOf(LIBRARY_SOURCES));
  return { web, wasi, lockFile, key };
}

const recordOf = (key: string): string => join(HOME, 'built', `${key}.json`);

async function readRecord<T extends Packed>(key: string, quick = true): Promise<T | undefined> {
  const built = await readCached<T>(recordOf(key));
  const isWhole = built?.files.every((file) => existsSync(join(PACKED_FILES, file)));
  return isWhole && (quick || !built?.quick) ? built : undefined;
}

async function recorded<T extends Packed>(
  key: string,
  quick: boolean,
  build: () => Promise<T>,
): Promise<T> {
  const built = (await readRecord<T>(key, quick)) ?? { ...(await build()), quick };
  await writeAtomically(recordOf(key), JSON.stringify(built));
  return built;
}

async function compress(contents: Contents, quick: boolean): Promise<Compressed> {
  const forTiers = [...contents].filter((entry) => isForTiers(...entry)).map(([part]) => part);
  const qualityOf = (part: string): number =>
    forTiers.includes(part) ? 1 : quick ? 4 : COMMON.test(part) ? 10 : 9;
  return { table: await packAll(contents, qualityOf), forTiers };
}

const filesOf = (parts: PartTable[string][]): string[] => [
  ...new Set(parts.flat().map(({ file }) => file)),
];

async function buildTools(quick: boolean): Promise<Tools> {
  say(
    'Building the compiler for the browser. The first time takes about half an hour on two cores.',
  );
  const contents: Contents = new Map([[PARTS.llvm, readLlvm()]]);
  const { rustc: driver, rustfmt } = await buildRustc();
  contents.set(PARTS.rustc, readFileSync(driver));
  contents.set(PARTS.rustfmt, readFileSync(rustfmt));
  contents.set(PARTS.bindgen, await buildBindgen());
  contents.set(PARTS.panicHook, await buildPanicHook());
  contents.set(PARTS.macroEntry, await buildMacroEntry());
  contents.set(PARTS.buildTime, await buildStandIns());
  const std = { [WEB]: await buildStd(WEB, contents), [WASI]: await buildStd(WASI, contents) };
  const { table, forTiers } = await compress(contents, quick);
  const rustc = cargoCall(await ensureToolchain());
  const workspaces = [await metadataOf(rustc, WASI), await metadataOf(BINDGEN, WASI)];
  return { table, forTiers, std, workspaces, files: filesOf(Object.values(table)) };
}

async function buildForCourse(
  { web, wasi, lockFile }: Inputs,
  samples: Sample[][],
  quick: boolean,
): Promise<BuiltRustc> {
  await ensureLinker();
  const tools = await recorded(toolsKey(), quick, () => buildTools(quick));
  const json = (value: unknown): Buffer => Buffer.from(JSON.stringify(value));
  const contents: Contents = new Map();
  const forWeb = await buildLibraries(web, lockFile, contents);
  const forWasi = await buildLibraries(wasi, lockFile, contents);
  const workspaces = [forWeb.metadata, forWasi.metadata];
  const prebuilt: Prebuilt = {
    rust: RUST_VERSION,
    course: await packSources(workspaces, lockFile, contents),
    targets: {
      [WEB]: { ...tools.std[WEB], ...forWeb.described },
      [WASI]: { ...tools.std[WASI], ...forWasi.described },
    },
  };
  contents.set(PARTS.prebuilt, json(prebuilt));
  contents.set(PARTS.webSys, json(await readWebSys()));

  const added = await compress(contents, quick);
  const whole = { ...tools.table, ...added.table };
  const forTiers = [...tools.forTiers, ...added.forTiers];
  const qualityOf = (tier: number): number => (quick ? 4 : tier === 0 ? 11 : 9);
  const table = { ...whole, ...(await packInTiers(whole, forTiers, samples, qualityOf)) };
  const packedTable = await pack(json(table));
  const parts = [packedTable, ...Object.values(table)];
  return {
    index: { version: INDEX_VERSION, rust: RUST_VERSION, bytes: sizeOf(parts), table: packedTable },
    licences: licencesOf((await ensureToolchain()).sysroot, [...tools.workspaces, ...workspaces]),
    files: filesOf(parts),
  };
}

/** The compiler for this checkout, if it has been built. */
export const findRustc = (course: Course): Promise<BuiltRustc | undefined> =>
  readRecord(inputsOf(course).key);

/** After a change to one of its inputs, Cargo and the compressor redo only what depends on that. */
export async function ensureRustc(course: Course): Promise<BuiltRustc> {
  const inputs = inputsOf(course);
  const quick = Boolean(process.env.ROCKPOOL_QUICK_COMPRESSION);
  const build = (): Promise<BuiltRustc> =>
    recorded(inputs.key, quick, () => buildForCourse(inputs, samplesOf(course, quick), quick));
  return (await readRecord<BuiltRustc>(inputs.key, quick)) ?? withLock(HOME, build);
}
