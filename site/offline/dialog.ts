import { messageOf } from '../../core/errors.ts';
import type { OfflineSummary } from '../../core/offline.ts';
import { button, fill, h, withCode, type Child } from '../client/dom.ts';
import { openModal } from '../client/modal.ts';
import { notifyError } from '../client/notices.ts';
import { askHost, removeCopy, saveCopy, savedCopy, watchForUpdates } from './copy.ts';

export async function openOfflineDialog(): Promise<void> {
  const told = h('p', { role: 'status' });
  const controls = h('div', { class: 'choices' });
  const modal = openModal('Use offline', told, controls);

  function show(text: string, ...offered: Child[]): void {
    fill(told, ...withCode(text));
    fill(controls, ...offered);
    if (modal.open) controls.querySelector('button')?.focus();
  }

  function showSaved(): void {
    const remove = (): void => void removeCopy().then(() => location.reload());
    show(
      'The whole course is saved in this browser, and opens with no connection.',
      button('Remove the saved copy', remove),
    );
  }

  async function save(summary: OfflineSummary): Promise<void> {
    const bar = h('progress', { max: String(summary.files), 'aria-label': 'Files saved' });
    show('Saving. You can close this and keep working.', bar);
    try {
      await saveCopy((files) => (bar.value = files));
      showSaved();
      await watchForUpdates();
    } catch (error) {
      show(
        messageOf(error),
        button('Try again', () => void save(summary)),
      );
      if (!modal.open) notifyError(error);
    }
  }

  if (!('serviceWorker' in navigator)) {
    return show(
      'Browsers save a site only over HTTPS or from localhost, and some not in a private window.',
    );
  }
  if (await savedCopy()) return showSaved();
  try {
    const summary = await askHost();
    if (!summary) {
      return show(
        '`rockpool serve` needs no internet, so there is nothing to save. A site that `rockpool build` wrote can be saved.',
      );
    }
    const size = `${Math.ceil(summary.bytes / 1e6)} MB`;
    show(
      `Save every lesson, with its prebuilt programs and the editor, in this browser. It takes ${size} of disk, and is kept up to date.`,
      button('Save the course', () => void save(summary), 'button primary'),
    );
  } catch {
    show('The site cannot be reached just now, so it cannot be saved.');
  }
}
