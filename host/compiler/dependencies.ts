/** Has Cargo build each set of dependencies once, behind an empty crate of our own. */
import { existsSync } from 'node:fs';
import { readFile, rm } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { parse, stringify } from 'smol-toml';
import { UserError } from '../../core/errors.ts';
import { MANIFEST } from '../../core/files.ts';
import { CACHE } from '../paths.ts';
import { hashOf, readCached, withLock, writeAtomically, writeFiles } from '../system/disk.ts';
import { run, type Outcome, type RunOptions } from '../system/process.ts';
import { cargoProgress, task } from '../system/progress.ts';
import { SharedWork } from '../system/shared-work.ts';
import { CARGO_HOME, type Rust } from '../toolchain/rust.ts';
import { ensureLinker } from '../toolchain/tools.ts';
import { readLock, type Catalogue, type Locked } from './catalogue.ts';
import { ManifestError } from './manifest.ts';
import type { DependencySet } from './plan.ts';

export const DEPENDENCIES = join(CACHE, 'dependencies');
const STUB = 'rockpool-dependencies';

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

// A learner who keeps typing cancels each request with the next, which wants the same set.
const building = new SharedWork<Built>(1000);

export async function buildDependencies(
  set: DependencySet,
  rust: Rust,
  catalogue: Catalogue,
  signal?: AbortSignal,
): Promise<Built> {
  const key = hashOf(rust.version, rust.sysroot, catalogue.lockFile, set);
  const record = join(DEPENDENCIES, 'sets', `${key}.json`);
  const cached = await readCached<Built>(record);
  if (cached && Object.values(cached.externs).every(existsSync)) return cached;

  const work = async (signal: AbortSignal): Promise<Built> => {
    const folder = join(DEPENDENCIES, 'sets', key);
    try {
      await writeStub(folder, set, catalogue);
      const built = await build(folder, set, rust, catalogue, signal);
      await writeAtomically(record, JSON.stringify(built));
      return built;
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

async function build(
  cwd: string,
  set: DependencySet,
  rust: Rust,
  catalogue: Catalogue,
  signal: AbortSignal,
): Promise<Built> {
  await ensureLinker();
  const target = join(DEPENDENCIES, 'target');
  const env = {
    ...rust.env,
    CARGO_TARGET_DIR: target,
    CARGO_TERM_COLOR: 'never',
    // Panic messages name source files, and a published build must not name its builder's folders.
    CARGO_ENCODED_RUSTFLAGS: [`${CARGO_HOME}=/cargo`, `${DEPENDENCIES}=/rockpool`]
      .map((mapping) => `--remap-path-prefix=${mapping}`)
      .join('\x1f'),
  };
  // Offline comes first, so that a room with no internet never waits for the network.
  const cargo = async (args: string[], options: RunOptions): Promise<string> => {
    const attempt = (more: string[]): Promise<Outcome> =>
      run({ file: rust.cargo, args: [...args, ...more], cwd, env }, { ...options, signal });
    let outcome = await attempt(['--offline']);
    if (outcome.status !== 0 && !learnersFault(outcome)) outcome = await attempt([]);
    if (outcome.status === 0) return outcome.stdout;
    const fault = learnersFault(outcome);
    throw (
      fault ??
      new UserError(`Cargo could not build the dependencies:\n${outcome.stderr.slice(-2000)}`)
    );
  };

  const names = set.dependencies.map(({ name }) => name).join(', ');
  const messages = await task(`Building dependencies (${names})`, async (report) => {
    await cargo(['update', '--workspace'], {});
    const resolved = readLock(await readFile(join(cwd, 'Cargo.lock'), 'utf8'));
    const extra = resolved.find((found) => found.name !== STUB && !catalogue.holds(found));
    if (extra) {
      const problem = `a feature needs the crate \`${extra.name}\`, which the playground does not have`;
      throw new ManifestError(problem, 'features');
    }
    const args = ['build', '--release', '--target', set.triple];
    return cargo([...args, '--message-format=json-render-diagnostics'], {
      onStderr: cargoProgress(report),
    });
  });

  const artifacts = messages
    .split('\n')
    .filter((line) => line.startsWith('{'))
    .map((line) => JSON.parse(line) as Artifact)
    .filter(({ reason }) => reason === 'compiler-artifact');
  const forWasm = join(target, set.triple, 'release/deps');
  return {
    externs: Object.fromEntries(set.dependencies.map((one) => externOf(one, artifacts, forWasm))),
    folders: [forWasm, join(target, 'release/deps')],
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

/** An unknown feature, or a crate that refuses the chosen ones, as Cargo puts it. */
function learnersFault({ stderr }: Outcome): ManifestError | undefined {
  const lacking = /depends on (`.+` with feature.*does not have .*?feature.*)/.exec(stderr)?.[1];
  if (lacking) {
    const help = /^\s*(help: .*|package `.*` does have feature .*)/m.exec(stderr)?.[1];
    const message = [`this crate depends on ${lacking}`, help].filter(Boolean).join('\n');
    return new ManifestError(message, /features? `(.+?)`/.exec(lacking)?.[1]);
  }
  const [, reason, name, version] =
    /^error(?:\[\w+\])?: (.*?)\n\s+--> \S*[\\/]([\w-]+)-(\d[\d.]+)[\\/].*could not compile/ms.exec(
      stderr,
    ) ?? [];
  return name ? new ManifestError(`${name}-${version}: ${reason}`, name) : undefined;
}
