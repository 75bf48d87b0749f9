/** Works out what the submissions are, in whatever a teacher was handed. */
import { readFile, stat } from 'node:fs/promises';
import { messageOf } from '../../core/errors.ts';
import { decodeText } from '../../core/project/decode.ts';
import { nameOf, readAll, type Entry, type Tree } from '../../core/project/tree.ts';
import { checkZipSize, readZip } from '../../core/project/zip.ts';
import { parseWork, type Work } from '../../core/work/file.ts';
import { readTree } from '../checking/folder.ts';
import { isRootFile } from '../checking/project.ts';

/** A project, a file of exported work, or the reason why it is neither. */
export type Submission = { name: string } & ({ tree: Tree } | { work: Work } | { error: string });

/** A course site hands over a zip of the zips that it was given, and no deeper. */
const DEEPEST_ZIP = 2;

/** Folders that lie beside the crate in one web project, and so are not other people's. */
const PARTS_OF_A_PROJECT =
  /^(www|web|js|src|static|public|site|docs|tests?|app|frontend|pkg|dist|assets)$/;

const isZip = (path: string): boolean => /\.zip$/i.test(path);
const mayBeWork = (path: string): boolean =>
  /\.json$/i.test(path) && !/^(package|tsconfig)/.test(nameOf(path));
const isBeside = (name: string): boolean =>
  /^(\.|readme|licen[cs]e|package|tsconfig)|\.csv$/i.test(name);

async function* fromFile(name: string, entry: Entry, depth: number): AsyncGenerator<Submission> {
  try {
    if (isZip(name)) {
      if (depth >= DEEPEST_ZIP) throw new Error('It is a zip within a zip within a zip.');
      checkZipSize(entry.size);
      yield* fromTree(name, await readZip(await entry.read()), depth + 1);
    } else if (/\.json$/i.test(name)) {
      const [bytes = new Uint8Array()] = (await readAll(new Map([[name, entry]]))).values();
      yield { name, work: parseWork(decodeText(nameOf(name), bytes)) };
    } else throw new Error('This is not a project folder, a zip or a file of exported work.');
  } catch (error) {
    yield { name, error: messageOf(error) };
  }
}

function childrenOf(tree: Tree): { files: Tree; folders: Map<string, Tree> } {
  const files: Tree = new Map();
  const folders = new Map<string, Tree>();
  for (const [path, entry] of tree) {
    const [name = '', ...rest] = path.split('/');
    if (isBeside(name) && (rest.length === 0 || name.startsWith('.'))) continue;
    if (rest.length === 0) files.set(name, entry);
    else folders.set(name, (folders.get(name) ?? new Map()).set(rest.join('/'), entry));
  }
  return { files, folders };
}

async function* fromTree(name: string, tree: Tree, depth: number): AsyncGenerator<Submission> {
  const { files, folders } = childrenOf(tree);
  const paths = [...tree.keys()];
  const others = [...folders].filter(([folder]) => !PARTS_OF_A_PROJECT.test(folder));
  const bundled = [...files.keys()].some((file) => isZip(file) || mayBeWork(file));
  const projects = paths.filter(isRootFile);

  const isProject = projects.some((path) => !path.includes('/'));
  const holdsNothing =
    projects.length === 0 && !paths.some((path) => isZip(path) || mayBeWork(path));
  const partsOnly =
    projects.length > 0 && !bundled && others.length <= 1 && others.length < folders.size;
  if (isProject || holdsNothing || partsOnly) return yield { name, tree };

  // A lone folder is a wrapping, and does not deserve a name of its own.
  const [lone] = folders.values();
  if (lone && folders.size === 1 && !bundled) return yield* fromTree(name, lone, depth);

  const names = [...files.keys(), ...folders.keys()].sort((a, b) =>
    a.localeCompare(b, 'en', { numeric: true }),
  );
  for (const child of names) {
    const [folder, file] = [folders.get(child), files.get(child)];
    if (folder) yield* fromTree(`${name}/${child}`, folder, depth);
    else if (file) yield* fromFile(`${name}/${child}`, file, depth);
  }
}

/** Yields them one at a time, so that only the zips being graded are in memory. */
export async function* findSubmissions(paths: string[]): AsyncGenerator<Submission> {
  for (const path of paths) {
    const name = path.replace(/(?<=.)[\\/]+$/, '');
    try {
      const found = await stat(path).catch(() => undefined);
      if (found?.isFile())
        yield* fromFile(name, { size: found.size, read: () => readFile(path) }, 0);
      else yield* fromTree(name, await readTree(path, 'untrusted'), 0);
    } catch (error) {
      yield { name, error: messageOf(error) };
    }
  }
}
