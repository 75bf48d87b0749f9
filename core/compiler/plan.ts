/** Works out, from a project's files, what must be built. */
import { libraryRootIn, PROGRAM_ROOT } from '../crate-root.ts';
import { crateFiles, MANIFEST, type Files } from '../files.ts';
import type { Catalogue, Locked } from './catalogue.ts';
import {
  activeDependencies,
  ManifestError,
  NeedsCargo,
  readManifest,
  type Manifest,
  type Profile,
} from './manifest.ts';
import type { BuildOptions } from './options.ts';
import { WASI, WEB, type Triple } from './targets.ts';
import { withEveryTest, withTestsFolder } from './test-build.ts';

export type { BuildOptions };

export interface DependencySet {
  triple: Triple;
  dependencies: Locked[];
  profile: Pick<Profile, 'opt-level' | 'lto'>;
}

export interface Plan extends BuildOptions {
  files: Files;
  /** The file at which the crate starts. */
  entry: string;
  package: Manifest['package'];
  crateName: string;
  features: string[];
  /** All that the manifest has, whether on or not. */
  declaredFeatures: string[];
  lints: Manifest['lints'];
  profile: Profile;
  set: DependencySet;
}

function besideFile(file: string, relative: string): string {
  const parts = file.split('/').slice(0, -1);
  for (const part of relative.split('/')) {
    if (part === '..') parts.pop();
    else if (part && part !== '.') parts.push(part);
  }
  return parts.join('/');
}

/** Files outside `src/` that the Rust source pulls in: JavaScript snippets, and `include_str!`. */
function included(project: Files): Files {
  const paths = Object.entries(crateFiles(project)).flatMap(([path, source]) =>
    [...source.matchAll(/\bmodule\s*=\s*"\/([^"]+)"|\binclude_\w+!\(\s*"([^"]+)"/g)].map(
      ([, snippet, relative = '']) => snippet ?? besideFile(path, relative),
    ),
  );
  return Object.fromEntries(Object.entries(project).filter(([path]) => paths.includes(path)));
}

function entryOf(manifest: Manifest, files: Files, { target, everyTest }: BuildOptions): string {
  const library = libraryRootIn(manifest);
  const isProgram = target === 'wasi' || (everyTest && !Object.hasOwn(files, library));
  if (!isProgram && !everyTest && !manifest.lib['crate-type'].includes('cdylib')) {
    throw new ManifestError('crate-type must include "cdylib", or no .wasm file is made', '[lib]');
  }
  const entry = isProgram ? PROGRAM_ROOT : library;
  if (Object.hasOwn(files, entry)) return entry;
  throw new ManifestError(`the crate has no file ${entry}`, '[lib]');
}

export function planBuild(project: Files, options: BuildOptions, catalogue: Catalogue): Plan {
  const { target, bindings, timed, everyTest } = options;
  let files = { ...included(project), ...crateFiles(project) };
  const manifest = readManifest(files[MANIFEST] ?? '');
  const { name, build = 'build.rs' in files } = manifest.package;
  if (build || Object.keys(manifest['build-dependencies']).length > 0) {
    throw new NeedsCargo('the playground does not run build scripts: remove it', 'build');
  }
  const entry = entryOf(manifest, files, options);
  const crateName = (manifest.lib.name ?? name).replaceAll('-', '_');
  if (everyTest) files = withEveryTest(withTestsFolder(files, entry, crateName), manifest);

  const triple = target === 'wasi' ? WASI : WEB;
  const optional = [manifest, ...Object.values(manifest.target)]
    .flatMap((tables) => Object.entries(tables.dependencies))
    .flatMap(([name, { optional }]) => (optional ? [name] : []));
  const { features, dependencies } = activeDependencies(manifest, triple, target === 'test');
  const locked = [...dependencies]
    .sort(([a], [b]) => a.localeCompare(b))
    .map(([alias, dependency]) => catalogue.lock(alias, dependency));
  const profile = manifest.profile.release;
  return {
    target,
    bindings,
    timed,
    everyTest,
    files,
    entry,
    package: manifest.package,
    crateName,
    features,
    declaredFeatures: [...Object.keys(manifest.features), ...optional],
    lints: manifest.lints,
    profile,
    set: {
      triple,
      dependencies: locked,
      profile: {
        'opt-level': profile.package?.['*']?.['opt-level'] ?? profile['opt-level'] ?? 3,
        lto: profile.lto ?? false,
      },
    },
  };
}
