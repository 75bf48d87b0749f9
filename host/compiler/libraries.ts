/**
 * Gathers the libraries of one set of dependencies into a folder of their own. Since 1.100, Cargo
 * gives each crate its own folder, and naming hundreds of those to rustc would overflow a Windows
 * command line and slow the sandbox down. Hard links take no more space.
 */
import { copyFile, link, mkdir, rm } from 'node:fs/promises';
import { basename, join } from 'node:path';
import type { Libraries } from '../../core/compiler/arguments.ts';
import { isBuiltFor, type Artifact } from '../toolchain/cargo.ts';

interface Wanted {
  triple: string;
  dependencies: { alias: string; name: string; version: string }[];
}

const LIBRARY = /\.(rlib|so|dylib|dll)$/;

/** An `.rlib` may hold no metadata, so rustc needs the `.rmeta` beside it too. */
function filesFor(triple: string, { target, filenames }: Artifact): string[] {
  const isMacro = target.kind.includes('proc-macro');
  return filenames.filter(
    (path) =>
      (LIBRARY.test(path) || path.endsWith('.rmeta')) && (isMacro || isBuiltFor(triple, path)),
  );
}

export async function gatherLibraries(
  { triple, dependencies }: Wanted,
  artifacts: Artifact[],
  folder: string,
): Promise<Libraries> {
  const gathered = (file: string): string => join(folder, basename(file));
  await rm(folder, { recursive: true, force: true });
  await mkdir(folder, { recursive: true });
  for (const file of artifacts.flatMap((one) => filesFor(triple, one))) {
    // Some file systems have no hard links.
    await link(file, gathered(file)).catch(() => copyFile(file, gathered(file)));
  }

  const built = artifacts.filter((one) => filesFor(triple, one).some((path) => LIBRARY.test(path)));
  const externs = dependencies.flatMap(({ alias, name, version }) => {
    const artifact = built.find(({ package_id }) => package_id.endsWith(`#${name}@${version}`));
    if (!artifact) throw new Error(`Cargo built no library for ${name}`);
    const usedAs = (alias === name ? artifact.target.name : alias).replaceAll('-', '_');
    return filesFor(triple, artifact).map((file): [string, string] => [usedAs, gathered(file)]);
  });
  return { externs, folders: [folder] };
}
