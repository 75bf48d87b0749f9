/** Reads the flags that a project's `.cargo/config.toml`, or its build command, gives to rustc for every crate. */
import type { Files } from '../files.ts';
import { setsRustflags } from '../project/inputs.ts';
import { folderOf } from '../project/path.ts';
import { readToml, valueAt } from '../toml.ts';
import { isRecord } from '../work/fields.ts';
import { appliesTo } from './cfg.ts';

/** Those that Cargo reads when it runs in `root`, the outermost first. */
export function configPaths(files: Files, root: string): string[] {
  const ownerOf = (path: string): string | undefined =>
    /^(.*\/|)\.cargo\/config(\.toml)?$/.exec(path)?.[1];
  return Object.keys(files)
    .filter((path) => root.startsWith(ownerOf(path) ?? '/'))
    .sort((a, b) => a.length - b.length);
}

function flagsIn(table: unknown): string[] {
  const flags = valueAt(table, ['rustflags']);
  if (typeof flags === 'string') return flags.split(/\s+/).filter(Boolean);
  return Array.isArray(flags) ? flags.map(String) : [];
}

/** As in Cargo, the flags of `[build]` count only where no `[target]` table has any. */
export function rustflagsOf(files: Files, root: string, triple: string): string[] {
  const configs = configPaths(files, root).map((path) => readToml(files[path] ?? '') ?? {});
  const forTarget = configs
    .flatMap(({ target }) => (isRecord(target) ? Object.entries(target) : []))
    .flatMap(([key, table]) => (appliesTo(key, triple) ? flagsIn(table) : []));
  return forTarget.length > 0 ? forTarget : configs.flatMap(({ build }) => flagsIn(build));
}

/** A command that builds the page. One that tests or documents may set flags that a page must not get. */
const BUILD_COMMAND =
  /^[^#\n]*RUSTFLAGS=.*\b((wasm-pack|cargo|trunk|dx) (build|serve)|webpack|vite)\b/gm;
const CFG = /--cfg[= ]'?(\w+)(?:=\\*"([\w.-]*)\\*")?/g;

function cfgInScripts(files: Files, root: string): string[] {
  return Object.entries(files)
    .filter(([path, file]) => root.startsWith(folderOf(path)) && setsRustflags(path, file))
    .flatMap(([, file]) => file.replace(/\\\r?\n/g, ' ').match(BUILD_COMMAND) ?? [])
    .flatMap((command) => [...command.matchAll(CFG)])
    .map(([, name = '', value]) => (value === undefined ? name : `${name}="${value}"`));
}

/**
 * The values of the `--cfg` flags, such as `web_sys_unstable_apis`, sorted. A project's flags
 * never reach rustc as they stand, as one could name a linker to run.
 */
export function configuredCfg(files: Files, root: string, triple: string): string[] {
  const values = rustflagsOf(files, root, triple).flatMap((flag, at, all) =>
    all[at - 1] === '--cfg' ? flag : (/^--cfg=(.*)/.exec(flag)?.[1] ?? []),
  );
  values.push(...cfgInScripts(files, root));
  return [...new Set(values.filter((value) => /^\w+(\s*=\s*"[\w.-]*")?$/.test(value)))].sort();
}

/** These shape the module, and name no file. */
const SAFE_LINK_ARG =
  /(?<=^|[=\s])(--(allow|import)-undefined|--export-table|-z ?stack-size=\d{1,9})(?=\s|$)/g;

/** The linker's arguments that are safe to take from the configuration's `-C link-arg` flags. */
export function configuredLinkArgs(files: Files, root: string, triple: string): string[] {
  const flags = rustflagsOf(files, root, triple).join(' ');
  return (flags.match(SAFE_LINK_ARG) ?? []).map((arg) => arg.replace(' ', ''));
}

export const cfgOfPlan = (plan: {
  files: Files;
  root: string;
  set: { triple: string };
}): string[] => configuredCfg(plan.files, plan.root, plan.set.triple);

export const cfgArgs = (cfg: string[]): string[] => cfg.map((value) => `--cfg=${value}`);

/** The course's getrandom uses this backend anyway. */
const ALREADY_SO = /^getrandom_backend\s*=\s*"wasm_js"$/;

/** Whether a library that was built without `cfg` will not do. A crate's own flags begin with its name. */
export const changesCrate = (cfg: string[], name: string): boolean =>
  cfg.some((value) => value.startsWith(`${name.replaceAll('-', '_')}_`) && !ALREADY_SO.test(value));
