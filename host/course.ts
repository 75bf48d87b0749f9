import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { COURSE_GLOB, loadCourse } from '../core/course/load.ts';
import type { Course } from '../core/course/types.ts';
import { ROOT } from './paths.ts';

export function readCourse(root = ROOT): Course {
  const paths = globSync(COURSE_GLOB.patterns, { cwd: root, ignore: COURSE_GLOB.ignore }).sort();
  const read = (path: string): [string, string] => [path, readFileSync(join(root, path), 'utf8')];
  return loadCourse(Object.fromEntries(paths.map(read)));
}
