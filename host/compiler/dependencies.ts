/** Cargo builds each combination of dependencies once, by compiling an empty crate that depends on them. */
import { existsSync } from 'node:fs';
import { readFile, rm, utimes } from 'node:fs/promises';
import { join } from 'node:path';
import { parse, stringify } from 'smol-toml';
import type { Libraries } from '../../core/compiler/arguments.ts';
import { readLock, type Catalogue, type Locked } from '../../core/compiler/catalogue.ts';
import type { DependencySet } from '../../core/compiler/plan.ts';
import { MANIFEST } from '../../core/files.ts';
import { DEPENDENCIES } from '../paths.ts';
import { givingWay, waitFor } from '../system/audience.ts';
import { hashOf, readCached, withLock, writeAtomically, writeFiles } from '../system/disk.ts';
import { cargoProgress, task } from '../system/progress.ts';
import { SharedWork } from '../system/shared-work.ts';
import { artifactsIn, JSON_MESSAGES, type Artifact } from '../toolchain/cargo.ts';
import type { Rust } from '../toolchain/rust.ts';
import { ensureLinker } from '../toolchain/tools.ts';
import { cargoIn, lacksCrate, type Cargo } from './cargo.ts';
import { gatherLibraries } from './libraries.ts';
import type { Schedule, Scheduling } from './schedule.ts';
import { placesIn, sweep } from './sweep.ts';

const STUB = 'rockpool-dependencies';

/** Raise this when `Libraries` changes, so that a cache from an earlier release is not misread. */
const RECORD_VERSION = 3;

/** A set that may bring more crates than this is a framework, and takes minutes to build. */
const MANY_CRATES = 200;

export interface Turns extends Scheduling {
  /** The sets that the course itself needs, which are never swept away. */
  pinned(): DependencySet[];
}

// A learner who keeps typing cancels each request with the next, which wants the same set.
const building = new SharedWork<Libraries>(1000);
const atOnce: Schedule = (work) => work();

export async function buildDependencies(
  set: DependencySet,
  rust: Rust,
  catalogue: Catalogue,
  { signal, schedule = atOnce, scheduleCargo = atOnce, scheduleFramework = atOnce, pinned }: Turns,
): Promise<Libraries> {
  const keyOf = (set: DependencySet): string =>
    hashOf(RECORD_VERSION, rust.version, rust.sysroot, catalogue.lockFile, set);
  const key = keyOf(set);
  // One Cargo at a time may use a target folder, and other lessons must not wait for a framework.
  const large = catalogue.countCrates(set.dependencies) > MANY_CRATES;
  const home = large ? join(DEPENDENCIES, 'large') : DEPENDENCIES;
  const { record, libraries, target } = placesIn(home, key);
  const findBuilt = async (): Promise<Libraries | undefined> => {
    const cached = await readCached<Libraries>(record);
    const isWhole =
      cached && [libraries, ...cached.externs.map(([, path]) => path)].every(existsSync);
    return isWhole ? cached : undefined;
  };
  const cached = await findBuilt();
  if (cached) {
    await utimes(record, new Date(), new Date()).catch(() => undefined);
    return cached;
  }

  const folder = join(home, 'sets', key);
  const cargo = (signal: AbortSignal): Cargo => cargoIn(folder, target, rust, catalogue, signal);
  const buildAndRecord = async (signal: AbortSignal): Promise<Libraries> => {
    try {
      const built = await gatherLibraries(
        set,
        await build(cargo(signal), set, key, large),
        libraries,
      );
      await writeAtomically(record, JSON.stringify(built));
      return built;
    } finally {
      await sweep(home, () => new Set([key, ...pinned().map(keyOf)]));
    }
  };
  const inTurn = large ? scheduleFramework : scheduleCargo;
  const buildInTurn = (signal: AbortSignal): Promise<Libraries> =>
    inTurn(() => withLock(target, () => buildAndRecord(signal)), signal);
  const work = async (signal: AbortSignal): Promise<Libraries> => {
    const builtMeanwhile = await findBuilt();
    if (builtMeanwhile) return builtMeanwhile;
    try {
      await ensureLinker();
      await writeStub(folder, set, catalogue);
      // A misspelt feature is found in a moment, and need not wait behind other people's builds.
      await schedule(() => resolve(cargo(signal), folder, catalogue), signal);
      return await givingWay(key, buildInTurn, signal);
    } finally {
      await rm(folder, { recursive: true, force: true });
    }
  };
  return waitFor(key, () =>
    building.join(key, (signal) => withLock(record, () => work(signal)), signal),
  );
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
  key: string,
  background: boolean,
): Promise<Artifact[]> {
  // On the command line, these outrank a `[profile.release]` in the user's own configuration.
  const profile = Object.entries(set.profile).flatMap(([name, value]) => [
    '--config',
    `profile.release.${name}=${JSON.stringify(value)}`,
  ]);
  const args = ['build', '--release', '--target', set.triple, JSON_MESSAGES, ...profile];
  const title = `Building dependencies (${set.dependencies.map(({ name }) => name).join(', ')})`;
  const run = (report: (detail: string) => void): Promise<string> =>
    cargo(args, { background, onStderr: cargoProgress(report) });
  const artifacts = artifactsIn(await task(title, run, key));
  return artifacts.filter(({ target }) => target.name !== STUB.replaceAll('-', '_'));
}
