/** Rust that is not the learner's, to read in a dialog. */
import { h, withCode } from '../client/dom.ts';
import { openModal } from '../client/modal.ts';
import { monaco } from '../workbench/editor/monaco.ts';
import { view } from '../workbench/editor/view.ts';
import './analyzer.css';

export function showSource(title: string, about: string, text: string, line = 1): void {
  const host = h('div', { class: 'source-viewer' });
  const modal = openModal(title, h('p', {}, ...withCode(about)), host);
  modal.classList.add('wide');
  const model = monaco.editor.createModel(text, 'rust');
  const reader = monaco.editor.create(host, {
    ...view.getRawOptions(),
    model,
    readOnly: true,
    domReadOnly: true,
    tabFocusMode: true,
    contextmenu: false,
    occurrencesHighlight: 'off',
    renderLineHighlightOnlyWhenFocus: false,
    ariaLabel: title,
  });
  model.updateOptions({
    bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
  });
  reader.setPosition({ lineNumber: line, column: model.getLineFirstNonWhitespaceColumn(line) });
  reader.revealLineInCenter(line, monaco.editor.ScrollType.Immediate);
  reader.focus();

  const dispose = (): void => {
    reader.dispose();
    model.dispose();
    document.removeEventListener('astro:before-swap', dispose);
  };
  modal.addEventListener('close', dispose);
  document.addEventListener('astro:before-swap', dispose);
  // The editor's own Escape would take the key from the dialog.
  const close = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || host.querySelector('.find-widget.visible')) return;
    event.stopPropagation();
    modal.close();
  };
  host.addEventListener('keydown', close, { capture: true });
}
