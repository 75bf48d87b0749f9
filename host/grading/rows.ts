/** Grades one submission. Whatever goes wrong becomes a row, and never ends the run. */
import { findStep, findTarget } from '../../core/course/find.ts';
import type { Course } from '../../core/course/types.ts';
import { messageOf, UserError } from '../../core/errors.ts';
import { crateFiles } from '../../core/files.ts';
import { judge, noVerdict, type Court, type Target, type Verdict } from '../checking/judge.ts';
import { readProject, type Project } from '../checking/project.ts';
import { checkFiles } from '../compiler/request.ts';
import type { Submission } from './submissions.ts';

export interface Row extends Verdict {
  submission: string;
  /** The name in a file of exported work. */
  learner?: string;
  /** The step, or the lesson whose contract was checked. Empty where that is not known. */
  target: string;
  /** `error` means that there is no verdict. */
  status: 'passed' | 'failed' | 'error';
  /** The first thing that is wrong. */
  message: string;
}

function toRow(submission: string, target: string, verdict: Verdict, learner?: string): Row {
  const { passed, error, checks, diagnostics } = verdict;
  const check = checks.find((result) => !result.passed);
  const fault = diagnostics.find(({ level }) => level === 'error');
  const place = fault?.span ? ` (${fault.span.file}:${fault.span.line})` : '';
  const message =
    error ??
    (check
      ? `${check.name}: ${check.message}`
      : fault
        ? `Does not compile: ${fault.message}${place}`
        : '');
  const status = error ? 'error' : passed ? 'passed' : 'failed';
  return { submission, learner, target, status, message, ...verdict };
}

/** The latest lesson whose contract the project sets out to meet. Templates leave a `greet` behind. */
function recognise(course: Course, { files }: Project): Target {
  const source = Object.values(crateFiles(files)).join('\n');
  const lesson = course.findLast(
    ({ contract }) => contract && new RegExp(`\\b(fn|struct)\\s+${contract}\\b`).test(source),
  );
  if (lesson) return { lesson };
  throw new UserError('Cannot tell which lesson this project is for. Name it with --step.');
}

function chooseTarget(course: Course, project: Project, only: Target | undefined): Target {
  if (only) return only;
  return project.step === undefined ? recognise(course, project) : findTarget(course, project.step);
}

const idOf = ({ lesson, step }: Target): string => step?.id ?? lesson.id;

export async function gradeSubmission(
  submission: Submission,
  course: Course,
  court: Court,
  only?: Target,
): Promise<Row[]> {
  const { name } = submission;
  let target = only ? idOf(only) : '';
  const failure = (error: unknown): Verdict => noVerdict(messageOf(error));
  if ('error' in submission) return [toRow(name, target, noVerdict(submission.error))];

  if ('tree' in submission) {
    const verdict = await readProject(submission.tree)
      .then((project) => {
        const chosen = chooseTarget(course, project, only);
        target = idOf(chosen);
        return judge(project, chosen, court);
      })
      .catch(failure);
    return [toRow(name, target, verdict)];
  }

  const { learner, steps } = submission.work;
  const rows: Row[] = [];
  for (const [id, { files }] of Object.entries(steps)) {
    if (only && id !== target && !id.startsWith(`${target}/`)) continue;
    const grade = async (): Promise<Verdict> => {
      checkFiles(files);
      const { lesson } = findTarget(course, id);
      const step = findStep(course, id);
      return judge({ files: { ...step.starter, ...files } }, { lesson, step }, court);
    };
    rows.push(toRow(name, id, await grade().catch(failure), learner));
  }
  const none = noVerdict(`It holds no work${only ? ` on ${target}` : ''}.`);
  return rows.length > 0 ? rows : [toRow(name, target, none, learner)];
}
