/** Has Cargo build each set of dependencies once, behind an empty crate of our own. */
import { existsSync } from 'node:fs';
import { readFile, rm, utimes } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { parse, stringify } from 'smol-toml';
import { MANIFEST } from '../../core/files.ts';
import { hashOf, readCached, withLock, writeAtomically, writeFiles } from '../system/disk.ts';
import { cargoProgress, task } from '../system/progress.ts';
import { SharedWork } from '../system/shared-work.ts';
import type { Rust } from '../toolchain/rust.ts';
import { ensureLinker } from '../toolchain/tools.ts';
import { cargoIn, DEPENDENCIES, lacksCrate, type Cargo } from './cargo.ts';
import { readLock, type Catalogue, type Locked } from './catalogue.ts';
import type { CompileOptions, Schedule } from './compiler.ts';
import type { DependencySet } from './plan.ts';
import { sweep, unitsIn } from './sweep.ts';

const STUB = 'rockpool-dependencies';

/** A set that may bring more crates than this is a framework, and takes minutes to build. */
const MANY_CRATES = 200;

export interface Built {
  /** Library files, by the name that the learner's code uses. */
  externs: Record<string, string>;
  /** Where rustc finds the dependencies' own dependencies. */
  folders: string[];
}

interface Artifact {
  reason: string;
  manifest_path: string;
  target: { name: string; kind: string[] };
  filenames: string[];
}

/** Cargo's names for all that it built, by which `sweep` knows what a set needs. */
type Recorded = Built & { units: string[] };

export interface Turns extends CompileOptions {
  /** The sets that the course itself needs, which are never swept away. */
  pinned(): DependencySet[];
}

// A learner who keeps typing cancels each request with the next, which wants the same set.
const building = new SharedWork<Built>(1000);
const atOnce: Schedule = (work) => work();

export async function buildDependencies(
  set: DependencySet,
  rust: Rust,
  catalogue: Catalogue,
  { signal, schedule = atOnce, scheduleCargo = atOnce, scheduleFramework = atOnce, pinned }: Turns,
): Promise<Built> {
  const keyOf = (set: DependencySet): string =>
    hashOf(rust.version, rust.sysroot, catalogue.lockFile, set);
  const key = keyOf(set);
  // One Cargo at a time may use a target folder, and other lessons must not wait for a framework.
  const large = catalogue.countCrates(set.dependencies) > MANY_CRATES;
  const home = large ? join(DEPENDENCIES, 'large') : DEPENDENCIES;
  const target = join(home, 'target');
  const record = join(home, 'sets', `${key}.json`);
  const cached = await readCached<Recorded>(record);
  if (cached?.units && Object.values(cached.externs).every(existsSync)) {
    await utimes(record, new Date(), new Date()).catch(() => undefined);
    return cached;
  }

  const folder = join(home, 'sets', key);
  const buildAndRecord = async (cargo: Cargo): Promise<Built> => {
    try {
      const built = await build(cargo, set, target, large);
      await writeAtomically(record, JSON.stringify(built));
      return built;
    } finally {
      await sweep(home, () => new Set(pinned().map(keyOf)));
    }
  };
  const work = async (signal: AbortSignal): Promise<Built> => {
    try {
      await ensureLinker();
      await writeStub(folder, set, catalogue);
      const cargo = cargoIn(folder, target, rust, catalogue, signal);
      // A misspelt feature is found in a moment, and need not wait behind other people's builds.
      await schedule(() => resolve(cargo, folder, catalogue), signal);
      const inTurn = large ? scheduleFramework : scheduleCargo;
      return await inTurn(() => withLock(target, () => buildAndRecord(cargo)), signal);
    } finally {
      await rm(folder, { recursive: true, force: true });
    }
  };
  return building.join(key, (signal) => withLock(record, () => work(signal)), signal);
}

async function writeStub(folder: string, set: DependencySet, catalogue: Catalogue): Promise<void> {
  const dependencies: Record<string, object> = {};
  for (const locked of set.dependencies) {
    dependencies[locked.alias] = {
      package: locked.name,
      features: locked.features,
      'default-features': locked.defaultFeatures,
      ...(locked.files ? { path: await copyOwnCrate(locked) } : { version: `=${locked.version}` }),
    };
  }
  await writeFiles(folder, {
    [MANIFEST]: stringify({
      package: { name: STUB, version: '0.0.0', edition: '2024' },
      dependencies,
      profile: { release: set.profile },
      workspace: {},
    }),
    'Cargo.lock': catalogue.lockFile,
    'src/lib.rs': '',
  });
}

/** The copy's folder is named by its content, which gives each version a library file of its own. */
async function copyOwnCrate({ name, version, files = {} }: Locked): Promise<string> {
  const folder = join(DEPENDENCIES, 'own', hashOf(files), `${name}-${version}`);
  if (existsSync(join(folder, MANIFEST))) return folder;
  const { [MANIFEST]: manifest = '', ...source } = files;
  const asLibrary = { ...parse(manifest), lib: { 'crate-type': ['rlib'] } };
  await writeFiles(folder, { ...source, [MANIFEST]: stringify(asLibrary) });
  return folder;
}

async function resolve(cargo: Cargo, folder: string, catalogue: Catalogue): Promise<void> {
  await cargo(['update', '--workspace'], {});
  const resolved = readLock(await readFile(join(folder, 'Cargo.lock'), 'utf8'));
  const extra = resolved.find((found) => found.name !== STUB && !catalogue.holds(found));
  if (extra) throw lacksCrate(extra.name);
}

async function build(
  cargo: Cargo,
  set: DependencySet,
  target: string,
  background: boolean,
): Promise<Recorded> {
  const names = set.dependencies.map(({ name }) => name).join(', ');
  const args = ['build', '--release', '--target', set.triple];
  const messages = await task(`Building dependencies (${names})`, (report) =>
    cargo([...args, '--message-format=json-render-diagnostics'], {
      background,
      onStderr: cargoProgress(report),
    }),
  );

  const artifacts = messages
    .split('\n')
    .filter((line) => line.startsWith('{'))
    .map((line) => JSON.parse(line) as Artifact)
    .filter(({ reason }) => reason === 'compiler-artifact');
  const forWasm = join(target, set.triple, 'release/deps');
  return {
    externs: Object.fromEntries(set.dependencies.map((one) => externOf(one, artifacts, forWasm))),
    folders: [forWasm, join(target, 'release/deps')],
    units: unitsIn(messages),
  };
}

function externOf(locked: Locked, artifacts: Artifact[], forWasm: string): [string, string] {
  for (const { manifest_path, target, filenames } of artifacts) {
    if (basename(dirname(manifest_path)) !== `${locked.name}-${locked.version}`) continue;
    const file = target.kind.includes('proc-macro')
      ? filenames[0]
      : filenames.find((name) => name.startsWith(forWasm) && name.endsWith('.rlib'));
    const name = locked.alias === locked.name ? target.name : locked.alias;
    if (file) return [name.replaceAll('-', '_'), file];
  }
  throw new Error(`Cargo built no library for ${locked.name}`);
}
