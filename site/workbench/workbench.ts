/** One visit to one step: the state that the panes share, and what a feature may do with it. */
import type { Files } from '../../core/files.ts';
import { loadAsset } from '../client/assets.ts';
import { button, find } from '../client/dom.ts';
import { notify, notifyError, type Notice } from '../client/notices.ts';
import { Preview } from '../preview/preview.ts';
import type { Program, RunOptions } from '../preview/types.ts';
import type { Editor } from './editor/editor.ts';
import { Observable } from './observable.ts';
import { OutputTabs } from './output-tabs.ts';
import type { Events, Position, State, StepData } from './state.ts';

export interface Action {
  label: string;
  /** In the bar under the editor, or in its "More" menu. */
  place: 'toolbar' | 'menu';
  run(): unknown;
}

export class Workbench extends Observable<State, Events> {
  readonly root: HTMLElement;
  readonly step: StepData;
  readonly preview: Preview;
  /** The tabs under the editor. */
  readonly output: OutputTabs;
  /** Settles once Monaco shows this step. It never does if the learner uses the plain editor. */
  readonly editor: Promise<Editor>;
  /** Each may change the options of a run that is about to start. */
  readonly beforeRun: ((program: Program, options: RunOptions) => void | Promise<void>)[] = [];
  provideEditor!: (editor: Editor) => void;

  constructor(root: HTMLElement, step: StepData, signal: AbortSignal) {
    const checks = { state: 'waiting', why: 'The checks run after the program does.' } as const;
    super({ files: step.starter, active: step.open[0] ?? '', view: 'mine', checks }, signal);
    this.root = root;
    this.step = step;
    this.preview = new Preview(this.find('.frame'), loadAsset, (event) =>
      this.emit('frame', event),
    );
    this.output = new OutputTabs(this.find('.output'));
    this.editor = new Promise((resolve) => (this.provideEditor = resolve));
  }

  find<Found extends Element = HTMLElement>(selector: string): Found {
    return find<Found>(this.root, selector);
  }

  /** Changes or adds files as the learner's own edit: saved, undoable in the editor, and run. */
  edit(changes: Files): void {
    this.setFiles({ ...this.state.files, ...changes });
  }

  setFiles(files: Files): void {
    const { active } = this.state;
    this.set({ files, active: active in files ? active : this.step.open[0] });
    this.emit('edit', undefined);
  }

  /** Shows a file, with the cursor at `position` if one is given. */
  open(file: string, position?: Position): void {
    if (!(file in this.state.files)) return;
    this.showPane('code');
    this.set({ active: file, reveal: { file, position } });
  }

  /** Shows someone else's changes to the starter. The draft is untouched, and nothing runs yet. */
  visit(changes: Files, label: string): void {
    const files = { ...this.step.starter, ...changes };
    const active = Object.keys(changes)[0] ?? this.step.open[0];
    this.set({ guest: label, untrusted: true, dropped: undefined, view: 'mine', files, active });
    this.showPane('code');
    this.emit('run', { automatic: true });
  }

  run(): void {
    this.emit('run', { automatic: false });
  }

  /** On a phone, which shows one pane at a time. */
  showPane(pane: string): void {
    this.root.dataset.pane = pane;
    for (const tab of this.root.querySelectorAll<HTMLElement>('[data-show-pane]')) {
      tab.setAttribute('aria-pressed', String(tab.dataset.showPane === pane));
    }
  }

  /** Returns the button, to hide or relabel. What `run` throws is shown to the learner. */
  addAction({ label, place, run }: Action): HTMLButtonElement {
    const act = (): void => void Promise.resolve().then(run).catch(notifyError);
    const element = button(label, act, place === 'menu' ? 'menu-item' : 'button quiet');
    this.find(`[data-actions=${place}]`).append(element);
    return element;
  }

  /** Shows a notice above the editor. Returns a function that removes it. */
  notify(notice: Notice): () => void {
    return notify(notice, this.find('.banners'));
  }
}
