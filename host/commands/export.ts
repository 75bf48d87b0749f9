import { readdir } from 'node:fs/promises';
import { findTarget, lastStep } from '../../core/course/find.ts';
import { messageOf, UserError } from '../../core/errors.ts';
import { standaloneProject } from '../../core/project/standalone.ts';
import { writeFiles } from '../system/disk.ts';
import { openWorkspace } from '../workspace.ts';

/** A lesson with no step gives its first starter, or with `--solution` its finished program. */
export async function exportProject(
  target: string,
  folder: string,
  options: { solution?: boolean },
): Promise<void> {
  const { course, assets } = await openWorkspace();
  const { lesson, step: named } = findTarget(course, target);
  const step = named ?? (options.solution ? undefined : lesson.steps[0]) ?? lastStep(lesson);
  const version = options.solution ? 'solution' : 'starter';

  const present = await readdir(folder).catch((error: NodeJS.ErrnoException) => {
    if (error.code === 'ENOENT') return [];
    throw new UserError(
      `Cannot export into ${folder}: ${error.code === 'ENOTDIR' ? 'it is a file' : error.message}.`,
    );
  });
  if (present.some((name) => name !== '.git' && name !== '.DS_Store')) {
    throw new UserError(
      `${folder} is not empty, and exporting could overwrite your work. Name a new folder.`,
    );
  }
  const project = await standaloneProject(step, step[version], assets.load);
  await writeFiles(folder, project).catch((error: unknown) => {
    throw new UserError(`Cannot export into ${folder}: ${messageOf(error)}`);
  });
  console.log(`Wrote the ${version} of ${step.id} to ${folder}. Its README.md says how to run it.`);
}
