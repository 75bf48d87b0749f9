/** The running program, and an honest label for whose it is. */
import { DEFAULT_ANSWER, hideDialogs, showDialog } from '../../client/dialogs.ts';
import { onTheme } from '../../client/theme.ts';
import { readProgramStorage, writeProgramStorage } from '../../storage/program.ts';
import { sameFiles, type State } from '../state.ts';
import type { Workbench } from '../workbench.ts';

export function showStage(bench: Workbench): void {
  const stage = bench.find('.stage');
  const views = [...stage.querySelectorAll<HTMLElement>('[data-view]')];
  for (const choice of views) {
    choice.addEventListener('click', () => {
      bench.set({ view: choice.dataset.view === 'solution' ? 'solution' : 'mine' });
      bench.emit('run', { automatic: true });
    });
  }
  bench.find('[data-stop]').addEventListener('click', () => bench.emit('stop', undefined));
  for (const again of stage.querySelectorAll('[data-restart]')) {
    again.addEventListener('click', () => bench.run());
  }
  onTheme((theme) => bench.preview.setTheme(theme), bench.signal);

  bench.watch(['view', 'running', 'idle', 'busy', 'files', 'guest'], (state) => {
    const { view, running, idle, busy } = state;
    for (const choice of views) {
      choice.setAttribute('aria-pressed', String(choice.dataset.view === view));
    }
    stage.dataset.state = running ? 'running' : busy ? 'loading' : 'idle';
    stage.dataset.origin = running?.origin ?? '';
    if (!running) stage.removeAttribute('data-focused');
    bench.find('.cover p').textContent = busy ?? idle ?? '';
    bench.find('.origin').textContent = describe(bench, state);
  });

  connectProgram(bench, stage);
}

function describe({ step }: Workbench, { running, files, guest, dropped }: State): string {
  if (!running) return 'Nothing is running';
  if (running.origin === 'solution') return 'The prebuilt solution, not your code';
  if (running.origin === 'stand-in') return 'The prebuilt starter, without your Rust edits';
  if (running.origin === 'dropped') return `Your package: ${dropped?.name ?? ''}`;
  if (!sameFiles(running.program.files, files)) return 'An earlier run, without your latest edit';
  if (guest) return guest;
  if (running.borrowed) return 'The prebuilt solution, which your Rust matches';
  return sameFiles(files, step.starter) ? 'The starter' : 'Your code';
}

/** Stands in for what a page of its own would have: storage, dialogs, and a sign of focus. */
function connectProgram(bench: Workbench, stage: HTMLElement): void {
  const { lesson } = bench.step;
  const dialogs = bench.find('.dialogs');
  let promptAnswer: string | null = DEFAULT_ANSWER;
  let ownProgram = true;

  bench.beforeRun.push((_, options) => {
    ownProgram = !bench.state.guest;
    options.promptAnswer = promptAnswer;
    options.storage = ownProgram ? readProgramStorage(lesson) : {};
  });
  bench.on('launch', () => {
    hideDialogs(dialogs);
    stage.removeAttribute('data-focused');
  });
  bench.on('frame', (event) => {
    if (event.type === 'focus') stage.toggleAttribute('data-focused', event.focused);
    if (event.type === 'storage' && ownProgram) writeProgramStorage(lesson, event.items);
    if (event.type === 'dialog') {
      showDialog(dialogs, event, (answer) => bench.preview.answerPrompts((promptAnswer = answer)));
    }
  });
}
