/** The Inspect panel: its three views, and the readings that feed the two live ones. */
import { sleep } from '../../core/sleep.ts';
import { button, fill, h } from '../client/dom.ts';
import { notifyError } from '../client/notices.ts';
import type { Program } from '../preview/types.ts';
import type { Workbench } from '../workbench/workbench.ts';
import { buildOf } from './build.ts';
import './inspect.css';
import { Link } from './link.ts';
import type { Answer, Range } from './protocol.ts';
import { CallsView } from './views/calls.ts';
import { choice, press, setOptions } from './views/controls.ts';
import { MemoryView } from './views/memory.ts';
import { OutputView } from './views/output.ts';

const POLL_MS = 150;
const LABELS = { calls: 'Calls', memory: 'Memory', output: 'Output' };

type ViewName = keyof typeof LABELS;

/** The program that last ran, and the last before it that had a different module. */
export interface History {
  latest?: Program;
  earlier?: Program;
}

export class Panel {
  readonly #workbench: Workbench;
  readonly #history: History;
  readonly #link: Link;
  readonly #views: { calls: CallsView; memory: MemoryView; output: OutputView };
  readonly #switch = h('div', { class: 'segments', role: 'group', 'aria-label': 'View' });
  readonly #thread = choice('Thread', () => this.#reset());
  readonly #tools = h('div', { class: 'inspect-tools' });
  readonly #notice = h('p', { class: 'empty', role: 'status' });
  readonly #body = h('div', { class: 'inspect-body', tabindex: '0', role: 'group' });
  #view: ViewName;
  #open = false;
  #polling = false;
  /** Goes up when the trace starts afresh, so that a late answer is not mixed into it. */
  #epoch = 0;

  constructor(workbench: Workbench, root: HTMLElement, history: History) {
    this.#workbench = workbench;
    this.#history = history;
    this.#link = new Link(workbench);
    this.#view = workbench.step.inspect ?? 'calls';
    const memory = new MemoryView();
    const goTo = (from: number | string, length?: number): void => {
      memory.goTo(from, length);
      this.#show('memory');
      this.#body.focus();
    };
    const clear = (): void => {
      this.#reset();
      void this.#link.ask({ do: 'clear', thread: Number(this.#thread.value) });
    };
    this.#views = {
      calls: new CallsView(this.#body, goTo, clear),
      memory,
      output: new OutputView(),
    };

    const names = Object.keys(LABELS) as ViewName[];
    fill(this.#switch, ...names.map((name) => button(LABELS[name], () => this.#show(name), '')));
    root.classList.add('inspect');
    root.removeAttribute('tabindex');
    fill(
      root,
      h('div', { class: 'inspect-bar' }, this.#switch, this.#thread, this.#tools),
      this.#notice,
      this.#body,
    );
    this.#thread.hidden = true;
    workbench.on('launch', () => this.#epoch++);
    workbench.watch(['running'], ({ running }) => {
      if (running) this.#reset();
      this.#refresh();
    });
  }

  setOpen(open: boolean): void {
    this.#open = open;
    this.#show(this.#view);
  }

  get #live(): boolean {
    return this.#open && this.#view !== 'output' && !this.#workbench.signal.aborted;
  }

  #show(name: ViewName): void {
    this.#view = name;
    press(this.#switch, LABELS[name]);
    fill(this.#tools, ...this.#views[name].tools);
    fill(this.#body, this.#views[name].element);
    this.#body.scrollTop = 0;
    this.#body.setAttribute('aria-label', LABELS[name]);
    this.#thread.hidden = name === 'output' || this.#thread.length < 2;
    this.#link.want(this.#live);
    this.#refresh();
    this.#poll().catch(notifyError);
  }

  #reset(): void {
    this.#epoch++;
    this.#views.calls.reset();
    this.#views.memory.reset();
  }

  #refresh(): void {
    if (!this.#open) return;
    const { running } = this.#workbench.state;
    const unseen = running
      ? 'Inspect sees into the program from its next run.'
      : 'The program is not running.';
    this.#notice.textContent = this.#live && !this.#link.attached ? unseen : '';
    this.#loadBuilds().catch(notifyError);
  }

  async #loadBuilds(): Promise<void> {
    const { latest, earlier } = this.#history;
    const [build, before] = await Promise.all([
      latest && buildOf(latest),
      earlier && buildOf(earlier),
    ]);
    if (latest !== this.#history.latest) return;
    if (this.#view === 'output') this.#views.output.show(build, before);
    else this.#views.calls.useNames(build);
  }

  /** Asks again only once it has been answered, so a busy program never has requests pile up. */
  async #poll(): Promise<void> {
    if (this.#polling) return;
    this.#polling = true;
    try {
      while (this.#live) {
        const epoch = this.#epoch;
        const range = this.#view === 'memory' ? this.#views.memory.range : undefined;
        const answer = await this.#link.ask({
          do: 'read',
          thread: Number(this.#thread.value),
          range,
        });
        if (answer && epoch === this.#epoch) this.#take(answer, range);
        await sleep(POLL_MS);
      }
    } finally {
      this.#polling = false;
    }
  }

  #take({ threads, reading }: Answer, range: Range | undefined): void {
    setOptions(
      this.#thread,
      threads.map(({ id, name }) => [String(id), name]),
    );
    this.#thread.hidden = !this.#live || threads.length < 2;
    if (!reading) return;
    this.#views.calls.update(reading);
    this.#views.memory.update(reading, range);
  }
}
