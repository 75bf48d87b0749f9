/** Keeps watch on the one folder that a sandboxed command may write. */
import { lchownSync, lstatSync, readdirSync, rmSync, type Dirent } from 'node:fs';

const BLOCK = 4096;

/** The folder holds a few dozen files, for which a round trip to the thread pool costs more. */
function walk(folder: string, visit: (path: string, entry: Dirent) => void): void {
  let entries: Dirent[];
  try {
    entries = readdirSync(folder, { withFileTypes: true });
  } catch {
    // The compiler removes its temporary files as it goes.
    return;
  }
  for (const entry of entries) {
    const path = `${folder}/${entry.name}`;
    visit(path, entry);
    if (entry.isDirectory()) walk(path, visit);
  }
}

function sizeOf(path: string): number {
  try {
    return Math.max(lstatSync(path).size, BLOCK);
  } catch {
    return 0;
  }
}

export function bytesIn(folder: string): number {
  let sum = BLOCK;
  walk(folder, (path) => (sum += sizeOf(path)));
  return sum;
}

export function handOver(folder: string, user: number): void {
  lchownSync(folder, user, user);
  walk(folder, (path) => lchownSync(path, user, user));
}

/** We read the results from outside, where a link would lead to the host's own files. */
export function removeLinks(folder: string): void {
  walk(folder, (path, entry) => {
    if (!entry.isFile() && !entry.isDirectory()) rmSync(path);
  });
}
