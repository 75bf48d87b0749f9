/** Keeps the editor's files and the stored draft in step, across reloads and tabs. */
import type { Files } from '../../core/files.ts';
import { draftOf, drafts, outdatedFiles, replacedDrafts } from '../storage/drafts.ts';
import { onStored } from '../storage/store.ts';
import { sameFiles } from './state.ts';
import type { Workbench } from './workbench.ts';

function savedFiles({ step }: Workbench): Files {
  return { ...step.starter, ...drafts.read(step.id)?.files };
}

function showSaved(bench: Workbench): void {
  const files = savedFiles(bench);
  const { active } = bench.state;
  const { untrusted } = drafts.read(bench.step.id) ?? {};
  bench.set({
    guest: undefined,
    untrusted,
    files,
    active: active in files ? active : bench.step.open[0],
  });
}

/**
 * Makes `files` the learner's draft, and keeps the one they replace so that this can be undone.
 * They run at once, unless they are `untrusted`: imported, and not yet run here.
 */
export function replaceDraft(
  bench: Workbench,
  files: Files,
  told: string,
  untrusted = false,
): void {
  const { id, starter } = bench.step;
  const before = savedFiles(bench);
  const wasUntrusted = drafts.read(id)?.untrusted;
  // An untouched starter is no loss, and must not push out work that could still be brought back.
  const atRisk = !sameFiles(before, files) && draftOf(starter, before);
  if (atRisk) replacedDrafts.write(id, { ...atRisk, untrusted: wasUntrusted });
  bench.set({ guest: undefined, untrusted, dropped: undefined, view: 'mine' });
  bench.setFiles(files);
  bench.emit('run', { automatic: untrusted });
  const undo = (): void =>
    replaceDraft(bench, before, 'Your code is back as it was.', wasUntrusted);
  bench.notify({
    id: 'draft',
    text: told,
    actions: sameFiles(before, files) ? {} : { Undo: undo },
  });
}

export function keepDraft(bench: Workbench): void {
  const { id, starter } = bench.step;
  showSaved(bench);
  bench.on('edit', () => {
    const { guest, files, untrusted } = bench.state;
    const draft = draftOf(starter, files);
    if (!guest) drafts.write(id, draft && untrusted ? { ...draft, untrusted } : draft);
  });
  bench.on('launch', () => {
    const { untrusted: wasUntrusted, ...draft } = drafts.read(id) ?? { files: {} };
    if (wasUntrusted && !bench.state.guest && !bench.state.untrusted) drafts.write(id, draft);
  });

  const follow = (): void => {
    if (!bench.state.guest && !sameFiles(savedFiles(bench), bench.state.files)) showSaved(bench);
  };
  onStored(`draft:${id}`, follow, bench.signal);
  // A page that comes back from the browser's cache has missed what other tabs stored.
  addEventListener('pageshow', follow, { signal: bench.signal });

  const reset = (): void => replaceDraft(bench, starter, 'The step is back at its start.');
  bench.find('[data-reset]').addEventListener('click', reset);
  offerReplaced(bench);
  showGuest(bench);

  const outdated = outdatedFiles(starter, drafts.read(id) ?? { files: {} });
  if (outdated.length > 0) {
    const text = `This step has been updated since you edited \`${outdated.join('`, `')}\`. Your version is kept.`;
    bench.notify({ id: 'draft', text, actions: { 'Use the new starter': reset } });
  }
}

function offerReplaced(bench: Workbench): void {
  const { id, starter } = bench.step;
  const item = bench.addAction({
    label: 'Bring back my earlier code',
    place: 'menu',
    run: () => {
      const { files, untrusted } = replacedDrafts.read(id) ?? {};
      replaceDraft(bench, { ...starter, ...files }, 'Your earlier code is back.', untrusted);
    },
  });
  const update = (): void => void (item.hidden = !replacedDrafts.read(id));
  onStored(`replaced:${id}`, update, bench.signal);
  update();
}

function showGuest(bench: Workbench): void {
  let hide: (() => void) | undefined;
  bench.watch(['guest', 'untrusted'], ({ guest, untrusted }) => {
    hide?.();
    if (!guest) return;
    hide = bench.notify({
      id: 'guest',
      fixed: true,
      text: `${guest}. Your own draft is untouched, and edits here are not saved.`,
      actions: {
        ...(untrusted && { 'Run it': () => bench.run() }),
        'Run and keep as my draft': () =>
          replaceDraft(bench, bench.state.files, 'This is now your draft.'),
        'Back to my code': () => {
          showSaved(bench);
          bench.emit('run', { automatic: true });
        },
      },
    });
  });
}
