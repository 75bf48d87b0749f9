/** What a teacher takes away: the results, and everyone's work. */
import type { Course } from '../../core/course/types.ts';
import { toCsv } from '../../core/csv.ts';
import { writeZip } from '../../core/project/zip.ts';
import { formatWork } from '../../core/work/file.ts';
import { describeProblem } from '../../core/workshop/status.ts';
import { boardLearners, stepsOf } from './board.ts';
import type { Classroom, Learner } from './classroom.ts';

const COLUMNS = ['learner', 'step', 'status', 'seconds', 'failed_runs', 'problem'];

/** A row for each step that a learner opened, in the order of the course. */
export function resultsCsv(room: Classroom, course: Course): string {
  const order = [...stepsOf(course).keys()];
  const rows = boardLearners(room, course).flatMap(({ nickname, steps }) => {
    const cells = Object.entries(steps).sort(([a], [b]) => order.indexOf(a) - order.indexOf(b));
    if (cells.length === 0) return [[nickname, '', 'not started', 0, 0, '']];
    return cells.map(([step, { status, seconds, failedRuns, problem }]) => [
      ...[nickname, step, status, seconds, failedRuns],
      problem ? describeProblem(problem) : '',
    ]);
  });
  // Without the mark, Excel misreads names that are not ASCII.
  return `\uFEFF${toCsv([COLUMNS, ...rows])}`;
}

/** The number keeps names apart, and keeps each from being one that a system treats specially. */
function fileName({ id, nickname }: Learner): string {
  return `${[id, ...(nickname.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [])].join('-')}.json`;
}

/** A work file for each learner. A step that they only looked at is left out. */
export function workZip(room: Classroom): Uint8Array<ArrayBuffer> {
  const files = room.learners().map((learner) => {
    const steps = room.work
      .of(learner.id)
      .filter(({ files, progress }) => progress || Object.keys(files).length > 0)
      .map(({ step, ...work }) => [step, work] as const);
    const work = { learner: learner.nickname, steps: Object.fromEntries(steps) };
    return [fileName(learner), formatWork(work)] as const;
  });
  return writeZip(Object.fromEntries(files));
}
