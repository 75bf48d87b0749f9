import { readdir, readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { messageOf, UserError } from '../../core/errors.ts';
import { isClutter, TREE_LIMITS, type Tree } from '../../core/project/tree.ts';
import { checkZipSize, readZip } from '../../core/project/zip.ts';

/** Whose files they are. A stranger's links are not followed: they could lead to any file of ours. */
export type Trust = 'own' | 'untrusted';

async function readFolder(root: string, trust: Trust): Promise<Tree> {
  const tree: Tree = new Map();
  const walk = async (folder: string): Promise<void> => {
    for (const entry of await readdir(join(root, folder), { withFileTypes: true })) {
      const path = folder + entry.name;
      if (isClutter(path) || (entry.isSymbolicLink() && trust === 'untrusted')) continue;
      if (entry.isDirectory()) await walk(`${path}/`);
      const found = await stat(join(root, path)).catch(() => undefined);
      if (found?.isFile())
        tree.set(path.normalize(), { size: found.size, read: () => readFile(join(root, path)) });
      if (tree.size > TREE_LIMITS.entries) {
        throw new UserError(
          `${root} holds more than ${TREE_LIMITS.entries} files. Name the project's own folder.`,
        );
      }
    }
  };
  await walk('');
  return tree;
}

/** A folder, or a zip of one. */
export async function readTree(path: string, trust: Trust): Promise<Tree> {
  try {
    const found = await stat(path);
    if (found.isDirectory()) return await readFolder(path, trust);
    if (!/\.zip$/i.test(path))
      throw new UserError(`${path} is a file. Name the project's folder, or a zip of it.`);
    checkZipSize(found.size);
    return await readZip(await readFile(path));
  } catch (error) {
    if (error instanceof UserError) throw error;
    const missing = (error as NodeJS.ErrnoException).code === 'ENOENT';
    throw new UserError(
      missing ? `${path} does not exist.` : `Cannot read ${path}: ${messageOf(error)}`,
    );
  }
}
