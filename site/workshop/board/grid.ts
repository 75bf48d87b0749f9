/** One lesson's steps across, and the learners down. */
import type { Board, BoardLearner, Cell } from '../../../core/workshop/protocol.ts';
import { describeProblem } from '../../../core/workshop/status.ts';
import { h, withCode } from '../../client/dom.ts';
import { minutes } from '../wording.ts';
import { control, titleOf, type Outline, type OutlineLesson } from './outline.ts';

type Step = OutlineLesson['steps'][number];

function stepHeading({ learners, invitation }: Board, step: Step, at: number): HTMLElement {
  const passed = learners.filter(({ steps }) => steps[step.id]?.status === 'passed').length;
  const share = Math.round((100 * passed) / (learners.length || 1));
  const invited = invitation?.step === step.id;
  return h(
    'th',
    { scope: 'col', class: invited ? 'invited' : undefined },
    h(
      'span',
      { class: 'step-title', title: `${step.title}: ${step.minutes} min` },
      h('span', {}, h('b', {}, `${at + 1}. `), step.title),
    ),
    h(
      'span',
      { class: 'share', style: `--done: ${share}%`, title: `${passed} passed` },
      `✓ ${passed}`,
    ),
    control(
      { act: 'invite', target: step.id },
      {
        class: 'invite',
        'aria-label': `${invited ? 'Invited:' : 'Invite'} everyone to ${step.title}`,
      },
      invited ? 'Invited' : 'Invite',
    ),
  );
}

export function headRow(board: Board, lesson: OutlineLesson): HTMLElement[] {
  return [
    h('th', { scope: 'col' }, 'Learner'),
    ...lesson.steps.map((step, at) => stepHeading(board, step, at)),
    h('th', { scope: 'col', class: 'now' }, 'Now'),
  ];
}

export function describeCell({ status, seconds, problem }: Cell): string {
  const summary = `${status} ${status === 'passed' ? 'in' : 'for'} ${minutes(seconds)}`;
  return problem ? `${summary}. ${describeProblem(problem)}` : summary;
}

function stepCell(learner: BoardLearner, step: Step): HTMLElement {
  const cell = learner.steps[step.id];
  if (!cell) return h('td', {}, h('span', { class: 'cell' }));
  const label = `${learner.nickname}, ${step.title}: ${describeCell(cell)}`;
  const current = learner.here && learner.step === step.id;
  return h(
    'td',
    {},
    control(
      { act: 'learner', learner: learner.id, target: step.id },
      {
        class: current ? 'cell current' : 'cell',
        'data-status': cell.status,
        'aria-label': label,
        title: label,
        'data-time':
          cell.status === 'passed' ? undefined : minutes(cell.seconds).replace(' min', 'm'),
      },
    ),
  );
}

function nowCell(
  { here, step, steps }: BoardLearner,
  outline: Outline,
  lesson: OutlineLesson,
): HTMLElement {
  const cell = steps[step ?? ''];
  const problem = cell?.problem;
  const elsewhere = step && !step.startsWith(`${lesson.id}/`) && `On “${titleOf(outline, step)}”`;
  const doing = !cell
    ? 'Just joined'
    : cell.status === 'passed'
      ? 'Passed this step'
      : cell.edited
        ? 'Editing'
        : 'Reading';
  const trouble = problem && describeProblem(problem);
  const text = here ? [elsewhere, trouble].filter(Boolean).join(' · ') || doing : 'Away';
  const stuck = here && cell?.status === 'stuck';
  return h(
    'td',
    { class: 'now', title: text },
    stuck && h('b', {}, `Stuck ${minutes(cell.seconds)} `),
    ...withCode(text),
  );
}

export function learnerRow(
  learner: BoardLearner,
  outline: Outline,
  lesson: OutlineLesson,
): HTMLElement {
  const { id, nickname, here, step, handSeconds } = learner;
  const hand =
    handSeconds !== undefined &&
    h('span', { class: 'hand-icon', role: 'img', 'aria-label': 'Hand up' });
  return h(
    'tr',
    { class: here ? undefined : 'away' },
    h(
      'th',
      { scope: 'row' },
      control(
        { act: 'learner', learner: id, target: step },
        { class: 'who' },
        h('bdi', {}, nickname),
        hand,
      ),
    ),
    ...lesson.steps.map((each) => stepCell(learner, each)),
    nowCell(learner, outline, lesson),
  );
}
