import type { Loader } from 'astro/loaders';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { glob } from 'tinyglobby';
import { COURSE_GLOB, loadCourse } from '../../core/course/load.ts';

/** One entry a lesson. `loadCourse` validates it, and what it throws fails the build. */
export const courseLoader: Loader = {
  name: 'rockpool-course',
  async load({ config, store }) {
    const cwd = fileURLToPath(config.root);
    const paths = await glob(COURSE_GLOB.patterns, { cwd, ignore: COURSE_GLOB.ignore });
    const tree = paths.sort().map((path) => [path, readFileSync(join(cwd, path), 'utf8')] as const);
    store.clear();
    for (const lesson of loadCourse(Object.fromEntries(tree))) {
      store.set({ id: lesson.id, data: { ...lesson } });
    }
  },
};
