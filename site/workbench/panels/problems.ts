/** The compiler's diagnostics as a list, each with a way to its line and its suggested fixes. */
import type { Diagnostic } from '../../../core/protocol.ts';
import { applyFix, fixApplies } from '../../../core/fix.ts';
import { button, fill, h, withCode } from '../../client/dom.ts';
import { isError, type Problems } from '../../run/state.ts';
import type { Workbench } from '../workbench.ts';
import { drawHint } from './hint.ts';

const MOST_SHOWN = 50;

export default function showProblems(workbench: Workbench): void {
  const { panel, badge, select } = workbench.output.get('problems');

  // The tab to go back to once the errors are gone, if it was they that brought this one up.
  let cameFrom: { tab?: string } | undefined;
  workbench.watch(['problems'], ({ problems }) => {
    const all = problems?.diagnostics ?? [];
    const errors = all.filter(isError);
    const listed = all.length || problems?.hints.length;
    badge(listed ? String(listed) : '', errors.length > 0 ? 'bad' : undefined);
    if (problems && all.length > 0) {
      const shown = [...errors, ...all.filter((one) => !isError(one))].slice(0, MOST_SHOWN);
      // A hint follows the first message, whose whole text would push it out of sight.
      const isOpen = (at: number): boolean => at === 0 && problems.hints.length === 0;
      const [first, ...rest] = shown.map((one, at) => draw(workbench, problems, one, isOpen(at)));
      const more =
        all.length > shown.length && h('p', {}, `And ${all.length - shown.length} more.`);
      fill(panel, first, ...problems.hints.map(drawHint), ...rest, more);
    } else {
      const none = h('p', { class: 'empty' }, 'No errors or warnings from the last run.');
      fill(panel, ...(problems?.hints ?? []).map(drawHint), none);
    }

    // Only from the tabs that follow a run: a learner who is reading another is left to read it.
    const { selected } = workbench.output;
    if (errors.length > 0 && (!selected || selected === 'checks' || selected === 'inspect')) {
      cameFrom = { tab: selected };
      select();
    }
    if (errors.length > 0) return;
    if (selected === 'problems') workbench.output.select(cameFrom ? cameFrom.tab : 'checks');
    cameFrom = undefined;
  });

  workbench.watch(['files', 'problems'], ({ files, problems }) => {
    for (const fix of panel.querySelectorAll<HTMLButtonElement>('.fix')) {
      const { file = '' } = fix.dataset;
      fix.disabled = files[file] !== problems?.files[file];
    }
  });
}

function draw(
  workbench: Workbench,
  problems: Problems,
  one: Diagnostic,
  open: boolean,
): HTMLElement {
  const { level, message, code, span, label, rendered, fixes } = one;
  const jump =
    span &&
    span.file in problems.files &&
    button(
      `${span.file}:${span.line}:${span.column}`,
      () => workbench.open(span.file, span),
      'place',
    );
  const fixButtons = fixes.map((fix) => {
    const apply = (): void => {
      if (!fixApplies(fix, problems.files, workbench.state.files)) return;
      workbench.edit(applyFix(fix, problems.files));
      const at = fix.edits[0]?.span;
      if (at) workbench.open(at.file, at);
    };
    const element = button(
      h('span', {}, 'Fix: ', ...withCode(fix.title)),
      apply,
      'button small fix',
    );
    element.dataset.file = fix.edits[0]?.span.file;
    return element;
  });
  return h(
    'div',
    { class: `problem ${level}` },
    h('p', {}, h('b', {}, code ? `${level} ${code}` : level), ' ', ...withCode(message), ' ', jump),
    label && h('p', { class: 'label' }, ...withCode(label)),
    ...fixButtons,
    h(
      'details',
      { open },
      h('summary', {}, 'The whole message'),
      h('pre', { tabindex: '0' }, rendered.trimEnd()),
    ),
  );
}
