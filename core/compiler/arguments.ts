/** The arguments and environment that Cargo would give rustc and wasm-bindgen for a plan. */
import { PANIC_EXPORT } from '../protocol.ts';
import { cfgArgs, cfgOfPlan, configuredLinkArgs } from './cargo-config.ts';
import type { Lint, Manifest } from './manifest.ts';
import { featureArgs, packageEnv } from './package-env.ts';
import type { Plan } from './plan.ts';
import { testsFolderArg } from './test-build.ts';

/** Runaway allocation fails at this size, well before it can hurt the learner's machine. */
const MAX_MEMORY = 512 * 1024 * 1024;

export const WASM_OUTPUT = 'out/crate.wasm';

export const EXPAND = {
  args: ['-Zunpretty=expanded', '--cap-lints=allow'],
  // A stable compiler prints expansions only when told that it is building itself.
  env: { RUSTC_BOOTSTRAP: '1' },
};

/** Where the built dependencies are. */
export interface Libraries {
  /** The name that the learner's code uses, and a file of that library. A name may come twice. */
  externs: [string, string][];
  /** Where rustc finds the dependencies' own dependencies. */
  folders: string[];
}

export const externArgs = ({ externs }: Libraries): string[] =>
  externs.map(([name, path]) => `--extern=${name}=${path}`);

/** rustc lets a later flag override an earlier one, so the highest priority comes last. */
function lintArgs(tables: Manifest['lints']): string[] {
  const lints = Object.entries(tables).flatMap(([tool, table]) =>
    Object.entries(tool === 'cargo' ? {} : table).map(([name, lint]): [string, Lint] => [
      tool === 'rust' ? name : `${tool}::${name}`,
      lint,
    ]),
  );
  return lints
    .sort(([a, x], [b, y]) => x.priority - y.priority || (a < b ? 1 : -1))
    .flatMap(([name, lint]) => [
      `--${lint.level}=${name}`,
      ...lint['check-cfg'].map((names) => `--check-cfg=${names}`),
    ]);
}

/** What any tool that reads the crate needs: rustc, or clippy in its place. */
export function crateArgs(plan: Plan, libraries: Libraries): string[] {
  const declared = plan.declaredFeatures.map((name) => JSON.stringify(name)).join(', ');
  return [
    plan.entry,
    `--crate-name=${plan.crateName}`,
    `--crate-type=${plan.crateType}`,
    `--edition=${plan.package.edition}`,
    `--target=${plan.set.triple}`,
    '--error-format=json',
    ...lintArgs(plan.lints),
    ...featureArgs(plan.features),
    ...cfgArgs(cfgOfPlan(plan)),
    ...(plan.target === 'test' ? ['--cfg=test'] : []),
    ...(plan.everyTest ? [testsFolderArg(plan.entry)] : []),
    ...['--check-cfg=cfg(docsrs,test)', `--check-cfg=cfg(feature, values(${declared}))`],
    ...libraries.folders.map((path) => `-Ldependency=${path}`),
    ...externArgs(libraries),
  ];
}

/** All that `env!` can see of Cargo's. `folder` holds the project. */
export function crateEnv(plan: Plan, folder: string): Record<string, string> {
  return {
    ...packageEnv(plan.package, `${folder}/${plan.root}`.slice(0, -1)),
    CARGO_CRATE_NAME: plan.crateName,
    CARGO_PRIMARY_PACKAGE: '1',
    ...(plan.crateType === 'bin' && { CARGO_BIN_NAME: plan.package.name }),
  };
}

/** Such a build should weigh what it would anywhere else, so nothing is added to it. */
export function isTunedForSize({ profile }: Plan): boolean {
  const lto = profile.lto && profile.lto !== 'off';
  return Boolean(lto || profile.strip) || typeof profile['opt-level'] === 'string';
}

export const wantsPanicHook = (plan: Plan): boolean =>
  plan.target !== 'wasi' && !isTunedForSize(plan);

/** `panicHook` is the path of the object file that records panics. */
export function codegenArgs(
  { profile, files, root, set }: Plan,
  panicHook: string | undefined,
): string[] {
  const symbols = profile.strip === true || profile.strip === 'symbols';
  const units = profile['codegen-units'];
  const onOff = (on = false): string => (on ? 'on' : 'off');
  return [
    ...['-o', WASM_OUTPUT],
    `-Copt-level=${profile['opt-level'] ?? 3}`,
    `-Cdebug-assertions=${onOff(profile['debug-assertions'])}`,
    `-Coverflow-checks=${onOff(profile['overflow-checks'])}`,
    `-Cstrip=${symbols ? 'symbols' : 'debuginfo'}`,
    profile.lto ? `-Clto=${profile.lto === true ? 'fat' : profile.lto}` : '-Cembed-bitcode=no',
    ...(units ? [`-Ccodegen-units=${units}`] : []),
    // Starting the linker's threads takes longer than a lesson's link.
    '-Clink-arg=--threads=1',
    `-Clink-arg=--max-memory=${MAX_MEMORY}`,
    ...configuredLinkArgs(files, root, set.triple).map((arg) => `-Clink-arg=${arg}`),
    ...(panicHook ? [`-Clink-arg=${panicHook}`, `-Clink-arg=--export=${PANIC_EXPORT}`] : []),
  ];
}

/** The targets for which wasm-bindgen is run. */
export const bindingsOf = ({ target, bindings }: Plan): string[] =>
  target === 'wasi' ? [] : ['web', ...bindings];

export function bindgenArgs(wasm: string, name: string, target: string): string[] {
  const folder = target === 'web' ? 'out/pkg' : `out/pkg-${target}`;
  return [wasm, '--target', target, '--out-dir', folder, '--out-name', name];
}
