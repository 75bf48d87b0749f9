/** Reads a learner's `Cargo.toml`. It is never handed to Cargo, so nothing in it can run. */
import { parse, TomlError } from 'smol-toml';
import { z } from 'zod';
import { MANIFEST } from '../files.ts';
import { plainError, type Diagnostic } from '../protocol.ts';
import { isRecord } from '../work/fields.ts';
import { appliesTo } from './cfg.ts';

/** A fault in the learner's manifest, which is reported like any compile error. */
export class ManifestError extends Error {
  readonly #near: string | number | undefined;

  /** `near` is a line number, or text on the line to point at. */
  constructor(message: string, near?: string | number) {
    super(message);
    this.#near = near;
  }

  toDiagnostic(manifest: string): Diagnostic {
    const lines = manifest.split('\n');
    const near = this.#near ?? 1;
    const found = typeof near === 'number' ? near : lines.findIndex((l) => l.includes(near)) + 1;
    const line = Math.max(found, 1);
    const endColumn = (lines[line - 1]?.length ?? 0) + 1;
    return plainError(this.message, { file: MANIFEST, line, column: 1, endLine: line, endColumn });
  }
}

/** The manifest may be right, but asks for something that only Cargo itself will do. */
export class NeedsCargo extends ManifestError {}

const word = z.string().regex(/^\w[\w+.-]*$/, 'must be letters, digits, `-` and `_`');
const crateName = z
  .string()
  .regex(/^[A-Za-z_][\w-]{0,63}$/, 'must be letters, digits, `-` and `_`');

/** Some of these end up in the environment, which cannot hold a NUL. */
const text = z
  .string()
  .max(10_000)
  .regex(/^[^\0]*$/, 'must be plain text');

const dependencySchema = z.preprocess(
  (value) => (typeof value === 'string' ? { version: value } : value),
  z.looseObject({
    version: z.string().max(100).optional(),
    package: crateName.optional(),
    path: z.string().optional(),
    features: z.array(word).default([]),
    'default-features': z.boolean().default(true),
    optional: z.boolean().default(false),
  }),
);
const dependenciesSchema = z.record(crateName, dependencySchema).default({});
const tablesSchema = z.object({
  dependencies: dependenciesSchema,
  'dev-dependencies': dependenciesSchema,
});

const optLevel = z.literal([0, 1, 2, 3, 's', 'z']).optional();

const profileSchema = z.object({
  'opt-level': optLevel,
  // `"*"` stands for every dependency.
  package: z.object({ '*': z.object({ 'opt-level': optLevel }).optional() }).optional(),
  lto: z.literal([true, false, 'fat', 'thin', 'off']).optional(),
  'codegen-units': z.int().min(1).max(256).optional(),
  strip: z.literal([true, false, 'none', 'debuginfo', 'symbols']).optional(),
  'overflow-checks': z.boolean().optional(),
  'debug-assertions': z.boolean().optional(),
});

const lintSchema = z.preprocess(
  (value) => (typeof value === 'string' ? { level: value } : value),
  z.object({
    level: z.enum(['allow', 'warn', 'deny', 'forbid']),
    priority: z.int().default(0),
    'check-cfg': z.array(text).default([]),
  }),
);

const manifestSchema = tablesSchema.extend({
  package: z.object({
    name: crateName,
    version: word.default('0.0.0'),
    edition: z.enum(['2015', '2018', '2021', '2024']).default('2015'),
    authors: z.array(text).default([]),
    description: text.default(''),
    homepage: text.default(''),
    repository: text.default(''),
    license: text.default(''),
    'license-file': text.default(''),
    'rust-version': text.default(''),
    readme: z.union([text, z.boolean()]).optional(),
    build: z.union([z.string(), z.boolean()]).optional(),
  }),
  lib: z
    .object({
      name: crateName.optional(),
      // This goes on rustc's command line, where `-` and `@` would begin something else.
      path: z
        .string()
        .regex(/^(\.\/)?\w/, 'must be a path inside the crate')
        .optional(),
      'crate-type': z.array(z.string()).default([]),
    })
    .prefault({}),
  target: z.record(z.string().max(200), tablesSchema).default({}),
  features: z.record(word, z.array(z.string())).default({}),
  profile: z.object({ release: profileSchema.default({}) }).prefault({}),
  lints: z.record(word, z.record(word, lintSchema)).default({}),
  'build-dependencies': z.record(z.string(), z.unknown()).default({}),
});

export type Manifest = z.infer<typeof manifestSchema>;
export type Dependency = z.infer<typeof dependencySchema>;
export type Lint = z.infer<typeof lintSchema>;
export type Profile = z.infer<typeof profileSchema>;

type Table = Record<string, unknown>;

/** Every table that Cargo itself reads, with its path. */
function tablesIn(table: Table, path: string[] = []): [Table, string[]][] {
  const inner = Object.entries(table).flatMap(([key, value]) =>
    isRecord(value) && !['metadata', 'workspace', 'features'].includes(key)
      ? tablesIn(value, [...path, key])
      : [],
  );
  return [[table, path], ...inner];
}

function refuseInheritance(manifest: Table): void {
  const [, path] = tablesIn(manifest).find(([table]) => table.workspace === true) ?? [];
  if (!path) return;
  throw new NeedsCargo(
    `\`${path.join('.')}\` has \`workspace = true\`, and the playground builds a crate without its workspace: write the value here`,
    'workspace',
  );
}

const OLD_SPELLINGS = ['crate_type', 'default_features', 'dev_dependencies', 'build_dependencies'];

/** Cargo takes these keys with `_` for `-` up to the 2021 edition, and refuses them from 2024. */
function acceptUnderscores(manifest: Table, edition: unknown): void {
  for (const [table] of tablesIn(manifest)) {
    for (const old of OLD_SPELLINGS.filter((key) => key in table)) {
      const key = old.replace('_', '-');
      if (edition === '2024') {
        throw new ManifestError(
          `the 2024 edition does not accept \`${old}\`: write \`${key}\``,
          old,
        );
      }
      table[key] ??= table[old];
    }
  }
}

export function readManifest(source: string): Manifest {
  let data: Table;
  try {
    data = parse(source.replace(/^\uFEFF/, ''));
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    throw new ManifestError(error.message.trim(), error.line);
  }
  refuseInheritance(data);
  acceptUnderscores(data, isRecord(data.package) ? data.package.edition : undefined);
  const result = manifestSchema.safeParse(data);
  if (result.success) return result.data;
  const { path = [], message = '' } = result.error.issues[0] ?? {};
  const key = path.findLast((part) => typeof part === 'string');
  throw new NeedsCargo(`\`${path.join('.')}\` in ${MANIFEST}: ${message}`, key);
}

/** The crate's default features, and the dependencies that apply with them, as Cargo finds them. */
export function activeDependencies(
  manifest: Manifest,
  triple: string,
  withDev: boolean,
): { features: string[]; dependencies: Map<string, Dependency> } {
  const targets = Object.entries(manifest.target).filter(([key]) => appliesTo(key, triple));
  const declared = new Map<string, Dependency>();
  for (const tables of [manifest, ...targets.map(([, value]) => value)]) {
    const dev = withDev ? Object.entries(tables['dev-dependencies']) : [];
    for (const [name, dependency] of [...Object.entries(tables.dependencies), ...dev]) {
      const features = [...(declared.get(name)?.features ?? []), ...dependency.features];
      declared.set(name, { ...dependency, features });
    }
  }

  const table = new Map(Object.entries(manifest.features));
  // A set's iterator also visits what is added on the way.
  const enabled = new Set(table.has('default') ? ['default'] : []);
  const features: string[] = [];
  for (const entry of enabled) {
    const [, explicit, name = '', weak, feature] =
      /^(dep:)?([^?/]*)(\?)?(?:\/(.*))?$/.exec(entry) ?? [];
    const implied = explicit || feature ? undefined : table.get(name);
    const dependency = declared.get(name);
    if (!explicit && !feature && (implied || dependency)) features.push(name);
    implied?.forEach((next) => enabled.add(next));
    if (implied || !dependency) continue;
    if (!weak) dependency.optional = false;
    if (feature && word.safeParse(feature).success) dependency.features.push(feature);
  }
  return { features, dependencies: new Map([...declared].filter(([, d]) => !d.optional)) };
}
