/** Finds the files at which a project's library and its program start. */
import { MANIFEST, type Files } from './files.ts';
import { readToml, valueAt } from './toml.ts';

export const PROGRAM_ROOT = 'src/main.rs';

/** A parsed manifest's `[lib] path`, or Cargo's default. The file may not exist. */
export function libraryRootIn(manifest: unknown): string {
  const path = valueAt(manifest, ['lib', 'path']);
  return typeof path === 'string' ? path.replace(/^\.\//, '') : 'src/lib.rs';
}

export const libraryRoot = (files: Files): string => libraryRootIn(readToml(files[MANIFEST] ?? ''));

export const hasLibrary = (files: Files): boolean => Object.hasOwn(files, libraryRoot(files));
