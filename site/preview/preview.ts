import type { Diagnostic } from '../../core/protocol.ts';
import { prepareProject } from './project.ts';
import { FrameGone, Sandbox } from './sandbox.ts';
import type { LoadAsset, PreviewEvent, Program, RunOptions, Theme } from './types.ts';

/** How long the old frame has to show that it is not hung, before the new one is made. */
const HANDOVER_MS = 150;

/** Shows a program running, in a new frame for each run. */
export class Preview {
  readonly #container: HTMLElement;
  readonly #load: LoadAsset;
  readonly #onEvent: (event: PreviewEvent) => void;
  #current: Sandbox | undefined;
  #starting: AbortController | undefined;

  constructor(container: HTMLElement, load: LoadAsset, onEvent: (event: PreviewEvent) => void) {
    this.#container = container;
    this.#load = load;
    this.#onEvent = onEvent;
  }

  /** Resolves once the frame has the program, or with the page-code errors that kept it out. */
  async run(program: Program, options: RunOptions): Promise<Diagnostic[]> {
    this.#starting?.abort();
    const { signal } = (this.#starting = new AbortController());
    try {
      const { script, project, diagnostics } = await prepareProject(program, this.#load);
      if (diagnostics.length > 0) return diagnostics;

      // While the old frame lives, the new one shares its process, and starts much sooner.
      const old = this.#current;
      if (!(await old?.answersWithin(HANDOVER_MS))) old?.close();
      let sandbox: Sandbox | undefined = undefined;
      sandbox = await Sandbox.open({
        script,
        signal,
        patience: program.patience,
        place: (frame) => {
          frame.title = options.title;
          frame.style.cssText = 'position: absolute; visibility: hidden';
          this.#container.append(frame);
        },
        onEvent: (event) => sandbox === this.#current && this.#onEvent(event),
      });
      signal.throwIfAborted();
      this.#starting = undefined;
      this.#current?.close();
      this.#current = sandbox;
      sandbox.element.removeAttribute('style');
      this.setTheme(options.theme);
      this.answerPrompts(options.promptAnswer);
      await sandbox.send({ do: 'load', project, storage: options.storage ?? {} });
      for (const plugin of options.plugins ?? []) await sandbox.send({ do: 'plugin', ...plugin });
      sandbox.tell({ do: 'start' });
    } catch (error) {
      if (!signal.aborted && !(error instanceof FrameGone)) throw error;
    }
    return [];
  }

  stop(): void {
    this.#starting?.abort();
    this.#current?.close();
    this.#current = undefined;
  }

  /** Asks a plugin in the running frame. Gives nothing if the frame goes before it answers. */
  async ask<T>(service: string, input: unknown): Promise<T | undefined> {
    try {
      return await this.#current?.send<T>({ do: 'ask', service, input });
    } catch (error) {
      if (error instanceof FrameGone) return undefined;
      throw error;
    }
  }

  focus(): void {
    this.#current?.element.focus();
  }

  setTheme(theme: Theme): void {
    this.#current?.tell({ do: 'theme', theme });
  }

  answerPrompts(answer: string | null | undefined): void {
    this.#current?.tell({ do: 'answer', answer });
  }
}
