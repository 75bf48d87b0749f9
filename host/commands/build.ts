import { existsSync } from 'node:fs';
import { cp, readdir, rm } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import pLimit from 'p-limit';
import { ASSETS } from '../../core/assets.ts';
import { findLesson } from '../../core/course/find.ts';
import { UserError } from '../../core/errors.ts';
import { analyzerAssets } from '../analyzer/assets.ts';
import { Assets } from '../assets/assets.ts';
import { addOfflineWorker } from '../assets/offline.ts';
import { ensureSite } from '../assets/site.ts';
import { IS_CHECKOUT } from '../paths.ts';
import { compilerPointer } from '../server/pointer.ts';
import { writeFiles } from '../system/disk.ts';
import { task } from '../system/progress.ts';
import { openWorkspace } from '../workspace.ts';

export interface BuildOptions {
  base: string;
  out: string;
  only?: string;
  compiler?: string;
}

export function normaliseBase(base: string): string {
  const parts = base.split('/').filter(Boolean);
  if (!parts.every((part) => /^(?!\.+$)[\w.~-]+$/.test(part))) {
    throw new UserError(`--base takes a path such as /rockpool/, and not ${JSON.stringify(base)}.`);
  }
  return `/${parts.map((part) => `${part}/`).join('')}`;
}

/** An earlier build is replaced. Any other folder with files in it is someone's work. */
async function checkReplaceable(out: string): Promise<void> {
  if (!existsSync(out) || existsSync(join(out, ASSETS.frame))) return;
  if ((await readdir(out).catch(() => ['a file'])).length > 0) {
    throw new UserError(`${out} is not empty, and is not an earlier build. Choose another --out.`);
  }
}

export async function build(options: BuildOptions): Promise<void> {
  const out = resolve(options.out);
  const base = normaliseBase(options.base);
  if (!IS_CHECKOUT && base !== '/') {
    throw new UserError(
      'The installed package holds the site for the base /. Build others in a checkout.',
    );
  }
  const pointer = options.compiler === undefined ? {} : compilerPointer(options.compiler);
  await checkReplaceable(out);
  const { course, compiler } = await openWorkspace();
  const lessons = options.only?.split(',').map((id) => findLesson(course, id)) ?? course;
  const assets = new Assets(lessons, compiler);

  const made: Record<string, string> = {};
  const prebuild = task('Prebuilding the steps', (report) =>
    pLimit(4).map(assets.paths, async (path, index) => {
      report(`${index + 1} of ${assets.paths.length}`);
      made[path] = await assets.load(path);
    }),
  );
  const [site] = await Promise.all([ensureSite(base), prebuild]);
  const analyzer = await analyzerAssets(!options.only);

  // Hidden entries stay, since the folder may be a checkout of a Pages branch.
  for (const name of await readdir(out).catch(() => [])) {
    if (!name.startsWith('.')) await rm(join(out, name), { recursive: true });
  }
  await writeFiles(out, { ...made, ...pointer, ...analyzer, '.nojekyll': '' });
  await cp(site, out, { recursive: true });
  await addOfflineWorker(out);
  console.log(`Wrote the site to ${out}, for the base path ${base}`);
}
