/**
 * The one definition of a crate's inputs: the files that a compiler is given, and so the only ones
 * whose edits need it. A file too many costs a needless compile, and one too few fails the build.
 */
import { isBuildScript } from './build-commands.ts';
import { isBinary, MANIFEST, type Files } from './content.ts';
import { manifestsOf } from './layout.ts';
import { MARKER } from './marker.ts';
import { folderOf } from './path.ts';

/** Whether a file is an input whatever the project holds. Only `crateFiles` knows them all. */
export function needsCompiler(path: string): boolean {
  return /\.rs$|(^|\/)(Cargo\.(toml|lock)|\.cargo\/config(\.toml)?)$/.test(path);
}

/** Whether this is a script that may give rustc flags, as in `RUSTFLAGS=--cfg=name wasm-pack build`. */
export const setsRustflags = (path: string, file: string): boolean =>
  isBuildScript(path) && file.includes('RUSTFLAGS=');

const TOKEN = new RegExp(
  [
    /\/\/.*|\/\*[^]*?\*\/|'(?:[^'\\]|\\.)'|\braw_module\s*=\s*"[^"]*"/,
    /\b[bc]?r(#*)"(?<raw>[^]*?)"\1|"(?<text>(?:[^"\\]|\\[^])*)"/,
    /\b(?<macro>\w+)\s*!\s*[([{]|#!?\[\s*(?<attribute>\w*)|(?<open>[([{])|(?<close>[)\]}])/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

/** Macros and attributes that are known to open no file. `if !(…)` looks like one too. */
const READS_NOTHING =
  /^(if|while|return|format(_args)?|e?print(ln)?|write(ln)?|panic|(debug_)?assert\w*|vec|matches|thread_local|json|html|view|rsx|cfg|doc|serde)$/;

interface Literal {
  text: string;
  /** The macros and attributes around it, the innermost last. */
  within: string[];
}

function literalsOf(rust: string): Literal[] {
  const found: Literal[] = [];
  const brackets: string[] = [];
  for (const { groups = {} } of rust.matchAll(TOKEN)) {
    const text = groups.raw ?? groups.text;
    const opened = groups.macro ?? groups.attribute ?? (groups.open && '');
    if (text !== undefined) found.push({ text, within: brackets.filter(Boolean) });
    else if (opened !== undefined) brackets.push(opened);
    else if (groups.close) brackets.pop();
  }
  return found;
}

/**
 * What a path must contain, with a slash added at each end, for the literal to name it or its
 * folder. Where the literal starts from is up to the macro, so any start will do.
 */
function needleOf({ text, within }: Literal): string | undefined {
  const path = text.replace(/\\+/g, '/').replace(/^(.*\.\.(\/|$)|\$\{?\w+\}?|\.(\/|$)|\/)+/, '');
  const [start = '', pattern] = path.split(/([*{])/);
  if (start === '') return within.some((name) => /include|folder/.test(name)) ? '/' : undefined;
  return `/${start}${pattern || within.includes('concat') || start.endsWith('/') ? '' : '/'}`;
}

/** The files that the Rust names where a file can be read: in a macro, an attribute or a build script. */
function namedFiles(files: Files, runsCode: (path: string) => boolean): Set<string> {
  const paths = Object.keys(files);
  const named = new Set<string>();
  const seen = new Set<string>();
  // A set's iterator also visits what is added on the way.
  const sources = new Set(paths.filter((path) => path.endsWith('.rs')));
  for (const source of sources) {
    for (const literal of literalsOf(files[source] ?? '')) {
      const inner = literal.within.at(-1);
      if (!runsCode(source) && (inner === undefined || READS_NOTHING.test(inner))) continue;
      const needle = needleOf(literal);
      const isRust = literal.within.some((name) => /^(include|path)$/.test(name));
      if (!needle || (seen.has(needle) && !isRust)) continue;
      seen.add(needle);
      for (const path of paths.filter((path) => `/${path}/`.includes(needle))) {
        named.add(path);
        if (isRust && !isBinary(files[path] ?? '')) sources.add(path);
      }
    }
  }
  return named;
}

const BUILD_CODE = /^\s*(build\s*=\s*["']|proc[-_]macro\s*=\s*true)/m;

/** What a library's macro is taken not to read unless the Rust names it: the page, and the docs. */
const PAGE_OR_DOCS =
  /^(www|web|static|public|frontend|assets|docs?|dist|tests?|examples)\/|(^|\/)(\.(?!env)|rust-toolchain|(package|tsconfig)[\w.-]*\.json$)|\.(html?|s?css|[cm]?[jt]sx?|vue|svelte|wat|svg|md|lock)$/i;

/** Trunk takes the program and the features to build from a link in the page. */
const TRUNK_OPTIONS = /\sdata-(cargo-|bin\b)/;

/** In characters. A larger file is an input only if the Rust names it. */
const LARGEST_UNNAMED = 256 * 1024;

/** The files that building the project's crate may read. They keep their paths. */
export function crateFiles(files: Files): Files {
  const crates = manifestsOf(files).map(folderOf);
  const crateOf = (path: string): string | undefined =>
    crates.findLast((folder) => path.startsWith(folder));
  // A build script or a procedural macro can read any file of its crate, with or without naming it.
  const withCode = crates.filter(
    (folder) => `${folder}build.rs` in files || BUILD_CODE.test(files[folder + MANIFEST] ?? ''),
  );
  const runsCode = (path: string): boolean => withCode.includes(crateOf(path) ?? '/');
  const named = namedFiles(files, runsCode);

  function isInput([path, file]: [string, string]): boolean {
    if (path === MARKER) return crates.length > 1;
    if (named.has(path) || needsCompiler(path) || setsRustflags(path, file)) return true;
    if (path.endsWith('.html') && TRUNK_OPTIONS.test(file)) return true;
    const crate = crateOf(path);
    if (crate === undefined || file.length > LARGEST_UNNAMED) return false;
    const inside = path.slice(crate.length);
    // Some libraries' macros read by convention, such as `templates/`, `locales/` or `i18n.toml`.
    const byConvention =
      inside.startsWith('templates/') ||
      (/\/|\.(toml|env)$/.test(inside) && !PAGE_OR_DOCS.test(inside));
    return runsCode(path) || (byConvention && !isBinary(file));
  }
  return Object.fromEntries(Object.entries(files).filter(isInput));
}
