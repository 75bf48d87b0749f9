/** One learner, close up: their latest code on a step, and what the teacher can do for them. */
import type { BoardLearner, StepReport } from '../../../core/workshop/protocol.ts';
import { button, fill, h, withCode, type Child } from '../../client/dom.ts';
import { href } from '../../client/href.ts';
import { openModal } from '../../client/modal.ts';
import { notify, notifyError } from '../../client/notices.ts';
import { callAsTeacher } from '../api.ts';
import { describeCell } from './grid.ts';
import { titleOf, type Outline } from './outline.ts';

function drawCode(files: StepReport['files']): Child[] {
  const drawn = Object.entries(files).map(([path, text]) =>
    h('figure', {}, h('figcaption', {}, path), h('pre', { tabindex: '0' }, text)),
  );
  return drawn.length > 0
    ? drawn
    : [h('p', { class: 'muted' }, 'They have not changed the starter.')];
}

function management({ id, nickname }: BoardLearner, close: () => void): HTMLElement {
  const act = (route: string, method: string, told: string): void =>
    void callAsTeacher(`learners/${id}${route}`, undefined, method).then(() => {
      close();
      notify({ id: 'learner', text: told });
    }, notifyError);
  const readmit = (): void =>
    act(
      '/readmit',
      'POST',
      `The next person to join as ${nickname} gets their place and their work.`,
    );
  const remove = (): void => {
    if (!confirm(`Remove ${nickname}, and the class’s copy of their work?`)) return;
    act('', 'DELETE', `${nickname} has been removed.`);
  };
  return h(
    'div',
    { class: 'choices manage' },
    button('Let back in from another browser', readmit, 'button small quiet'),
    button('Remove…', remove, 'button small quiet'),
  );
}

export async function openLearner(
  learner: BoardLearner,
  step: string | undefined,
  outline: Outline,
): Promise<void> {
  const cell = learner.steps[step ?? ''];
  const code = h('div', { class: 'learner-code' });
  const address = href(`${step}/#learner=${learner.id}`);
  const modal = openModal(
    learner.nickname,
    ...(step && cell
      ? [
          h('p', {}, h('b', {}, titleOf(outline, step)), ...withCode(`: ${describeCell(cell)}`)),
          h(
            'a',
            { class: 'button primary', href: address, target: '_blank' },
            'Open and run their code',
          ),
          code,
        ]
      : [h('p', { class: 'muted' }, 'They have not opened a step yet.')]),
    management(learner, () => modal.close()),
  );
  modal.classList.add('learner');
  const { work } = (await (await callAsTeacher(`learners/${learner.id}`)).json()) as {
    work: StepReport[];
  };
  fill(code, ...drawCode(work.find((report) => report.step === step)?.files ?? {}));
}
