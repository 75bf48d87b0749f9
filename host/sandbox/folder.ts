/** Keeps watch on the one folder that a sandboxed command may write. */
import { lchownSync, lstatSync, readdirSync, rmSync, type Stats } from 'node:fs';
import { join } from 'node:path';

const BLOCK = 4096;

/** The folder holds a few dozen files, for which a round trip to the thread pool costs more. */
function* entries(path: string): Generator<[string, Stats]> {
  let stats: Stats;
  let names: string[];
  try {
    stats = lstatSync(path);
    names = stats.isDirectory() ? readdirSync(path) : [];
  } catch {
    // The compiler removes its temporary files as it goes.
    return;
  }
  yield [path, stats];
  for (const name of names) yield* entries(join(path, name));
}

export function bytesIn(folder: string): number {
  return [...entries(folder)].reduce((sum, [, { size }]) => sum + Math.max(size, BLOCK), 0);
}

export function handOver(folder: string, user: number): void {
  for (const [path] of entries(folder)) lchownSync(path, user, user);
}

/** We read the results from outside, where a link would lead to the host's own files. */
export function removeLinks(folder: string): void {
  for (const [path, stats] of entries(folder)) {
    if (!stats.isFile() && !stats.isDirectory()) rmSync(path);
  }
}
