/** Works out, from a project's files, what must be built. */
import { posix } from 'node:path';
import type { Step } from '../../core/course/types.ts';
import { crateFiles, MANIFEST, type Files } from '../../core/files.ts';
import { WASI, WEB, type Triple } from '../toolchain/rust.ts';
import type { Catalogue, Locked } from './catalogue.ts';
import {
  activeDependencies,
  ManifestError,
  NeedsCargo,
  readManifest,
  type Profile,
} from './manifest.ts';

export type BuildOptions = Pick<Step, 'target' | 'bindings'>;

export interface DependencySet {
  triple: Triple;
  dependencies: Locked[];
  profile: Pick<Profile, 'opt-level' | 'lto'>;
}

export interface Plan extends BuildOptions {
  files: Files;
  /** The file at which the crate starts. */
  entry: string;
  package: { name: string; version: string; edition: string };
  crateName: string;
  features: string[];
  profile: Profile;
  set: DependencySet;
}

/** Files outside `src/` that the Rust source pulls in: JavaScript snippets, and `include_str!`. */
function included(project: Files): Files {
  const paths = Object.entries(crateFiles(project)).flatMap(([path, source]) =>
    [...source.matchAll(/\bmodule\s*=\s*"\/([^"]+)"|\binclude_\w+!\(\s*"([^"]+)"/g)].map(
      ([, snippet, relative = '']) => snippet ?? posix.join(path, '..', relative),
    ),
  );
  return Object.fromEntries(Object.entries(project).filter(([path]) => paths.includes(path)));
}

export function planBuild(project: Files, options: BuildOptions, catalogue: Catalogue): Plan {
  const { target, bindings } = options;
  const files = { ...included(project), ...crateFiles(project) };
  const manifest = readManifest(files[MANIFEST] ?? '');
  const { name, version, edition, build = 'build.rs' in files } = manifest.package;
  if (build || Object.keys(manifest['build-dependencies']).length > 0) {
    throw new NeedsCargo('the playground does not run build scripts: remove it', 'build');
  }
  if (target !== 'wasi' && !manifest.lib['crate-type'].includes('cdylib')) {
    throw new ManifestError('crate-type must include "cdylib", or no .wasm file is made', '[lib]');
  }
  const entry = target === 'wasi' ? 'src/main.rs' : (manifest.lib.path ?? 'src/lib.rs');
  if (!Object.hasOwn(files, entry))
    throw new ManifestError(`the crate has no file ${entry}`, '[lib]');

  const triple = target === 'wasi' ? WASI : WEB;
  const { features, dependencies } = activeDependencies(manifest, triple, target === 'test');
  const locked = [...dependencies]
    .sort(([a], [b]) => a.localeCompare(b))
    .map(([alias, dependency]) => catalogue.lock(alias, dependency));
  const profile = manifest.profile.release;
  return {
    target,
    bindings,
    files,
    entry,
    package: { name, version, edition },
    crateName: (manifest.lib.name ?? name).replaceAll('-', '_'),
    features,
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
