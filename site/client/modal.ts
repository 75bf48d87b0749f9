import { button, find, h, type Child } from './dom.ts';

/** Opens a modal dialog, which leaves the page when it closes or the page changes. */
export function openModal(title: string, ...content: Child[]): HTMLDialogElement {
  const close = button('×', () => modal.close(), 'icon-button');
  close.setAttribute('aria-label', 'Close');
  const heading = h('div', { class: 'modal-heading' }, h('h2', {}, title), close);
  const modal = h(
    'dialog',
    { class: 'modal', 'aria-label': title },
    h('div', {}, heading, ...content),
  );
  modal.addEventListener('close', () => modal.remove());
  // The backdrop is the only part of the dialog that its content does not cover.
  modal.addEventListener('pointerdown', ({ target }) => target === modal && modal.close());
  find(document, '#page').append(modal);
  modal.showModal();
  return modal;
}
