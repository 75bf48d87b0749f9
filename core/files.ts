/** A project's text files, by path from its root with forward slashes. */
export type Files = Record<string, string>;

export const MANIFEST = 'Cargo.toml';
export const PAGE = 'index.html';

/** Whether a change to this file needs the Rust compiler. Page files run without it. */
export function needsCompiler(path: string): boolean {
  return path === MANIFEST || path.startsWith('src/') || path.endsWith('.rs');
}

/** The files that the compiler reads. */
export function crateFiles(files: Files): Files {
  return Object.fromEntries(Object.entries(files).filter(([path]) => needsCompiler(path)));
}

/** The files of `files` that `base` lacks, or holds with other text. */
export function changedFiles(base: Files, files: Files): Files {
  return Object.fromEntries(Object.entries(files).filter(([path, text]) => base[path] !== text));
}

export function sameFiles(a: Files, b: Files): boolean {
  const sameCount = Object.keys(a).length === Object.keys(b).length;
  return a === b || (sameCount && Object.keys(changedFiles(a, b)).length === 0);
}

/** Whether the two projects compile to the same module. */
export function sameCrate(a: Files, b: Files): boolean {
  const paths = [...Object.keys(a), ...Object.keys(b)];
  return paths.filter(needsCompiler).every((path) => a[path] === b[path]);
}

/** How many characters two texts share at their start, and how many more at their end. */
export function sharedEnds(a: string, b: string): { head: number; tail: number } {
  const shorter = Math.min(a.length, b.length);
  let head = 0;
  let tail = 0;
  while (head < shorter && a[head] === b[head]) head++;
  while (head + tail < shorter && a.at(-1 - tail) === b.at(-1 - tail)) tail++;
  return { head, tail };
}
