/** What resolving needs to know of one version of a crate, as plain JSON. */
import type { Unit } from '../graph.ts';
import { checkManifest, parseManifest, type Dependency, type Manifest } from '../manifest.ts';

/** One entry of one of a manifest's tables of dependencies. */
export interface Declared extends Dependency {
  /** Its key, by which features refer to it. */
  alias: string;
  table: 'dependencies' | 'dev-dependencies' | 'build-dependencies';
  /** The key of the `[target.*]` table that it is in. */
  target?: string;
}

export interface Features {
  /** With the feature that an optional dependency gets when no `dep:` names it. */
  features: Record<string, string[]>;
  dependencies: Declared[];
}

export interface Package extends Features, Pick<Unit, 'package' | 'buildScript'> {
  /** Missing where the package is only a program. */
  library?: Unit['library'];
}

export const crateOf = ({ alias, package: name }: Declared): string => name ?? alias;

export const keyOf = ({ target, table, alias }: Declared): string[] =>
  target === undefined ? [table, alias] : ['target', target, table, alias];

export function featuresOf(manifest: Manifest): Features {
  const owners = [[undefined, manifest] as const, ...Object.entries(manifest.target)];
  const dependencies = owners.flatMap(([target, tables]) =>
    (['dependencies', 'dev-dependencies', 'build-dependencies'] as const).flatMap((table) =>
      Object.entries(tables[table]).map(([alias, spec]) => ({ ...spec, alias, table, target })),
    ),
  );
  const named = new Set(Object.values(manifest.features).flat());
  const implicit = dependencies
    .filter(({ alias, optional }) => optional && !named.has(`dep:${alias}`))
    .map(({ alias }) => [alias, [`dep:${alias}`]]);
  return { features: { ...Object.fromEntries(implicit), ...manifest.features }, dependencies };
}

const tidy = (path: string): string => path.replaceAll('\\', '/').replace(/^\.\//, '');

/** `has` says whether the crate has a file at a path. */
export function packageOf(manifest: Manifest, has: (path: string) => boolean): Package {
  const { lib, package: about } = manifest;
  const name = (lib.name ?? about.name).replaceAll('-', '_');
  // The 2015 edition also looks for a file that is named after the library.
  // Beside a `main.rs`, that is a module, unless `[lib]` names it.
  const isOld = about.edition === '2015' && (lib.name !== undefined || !has('src/main.rs'));
  const usual = isOld ? ['src/lib.rs', `src/${name}.rs`] : ['src/lib.rs'];
  const path = lib.path ? tidy(lib.path) : usual.find(has);
  const procMacro = lib['proc-macro'] ?? lib['crate-type'].includes('proc-macro');
  const { build = has('build.rs') } = about;
  return {
    ...featuresOf(manifest),
    package: about,
    library: path === undefined ? undefined : { name, path, procMacro },
    buildScript: build === true ? 'build.rs' : build ? tidy(build) : undefined,
  };
}

/** Reads the manifest in a registry's archive, but for the tables that a dependency's build ignores. */
export function publishedPackage(manifest: string, has: (path: string) => boolean): Package {
  const data = parseManifest(manifest);
  data.package ??= data.project;
  const targets = Object.values(data.target ?? {}) as Record<string, unknown>[];
  for (const table of [data, ...targets]) {
    for (const key of ['dev-dependencies', 'dev_dependencies', 'profile', 'lints', 'bin']) {
      Reflect.deleteProperty(table, key);
    }
  }
  return packageOf(checkManifest(data), has);
}
