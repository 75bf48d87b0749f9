import type { Loader } from 'astro/loaders';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { glob } from 'tinyglobby';
import { COURSE_GLOB, loadCourse } from '../../core/course/load.ts';
import type { Files } from '../../core/files.ts';

export async function readTree(
  root: URL,
  { patterns, ignore }: typeof COURSE_GLOB,
): Promise<Files> {
  const cwd = fileURLToPath(root);
  const paths = (await glob(patterns, { cwd, ignore })).sort();
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(cwd, path), 'utf8')]));
}

/** One entry a lesson. `loadCourse` validates it, and what it throws fails the build. */
export const courseLoader: Loader = {
  name: 'rockpool-course',
  async load({ config, store }) {
    const tree = await readTree(config.root, COURSE_GLOB);
    store.clear();
    for (const lesson of loadCourse(tree)) {
      store.set({ id: lesson.id, data: { ...lesson } });
    }
  },
};
