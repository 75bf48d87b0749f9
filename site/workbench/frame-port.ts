/** The frame that shows the program, in the form that a session takes. */
import { loadAsset } from '../client/assets.ts';
import { Preview } from '../preview/preview.ts';
import type { FrameEvent, Program, RunOptions } from '../preview/types.ts';
import type { FramePort, Launch } from '../run/ports.ts';
import { currentTheme } from '../storage/theme.ts';

export class Frame implements FramePort {
  readonly preview: Preview;
  /** Each may change the options of a run that is about to start. */
  readonly beforeRun: ((program: Program, options: RunOptions) => void | Promise<void>)[] = [];
  #listener?: (event: FrameEvent) => void;

  constructor(container: HTMLElement) {
    this.preview = new Preview(container, loadAsset, (event) => this.#listener?.(event));
  }

  async prepare(program: Program): Promise<Launch> {
    const options: RunOptions = { title: 'The running program', theme: currentTheme() };
    for (const adjust of this.beforeRun) await adjust(program, options);
    return () => this.preview.run(program, options);
  }

  warmUp(): void {
    void this.preview.expectRun();
  }

  stop(): void {
    this.preview.stop();
  }

  onEvent(listener: (event: FrameEvent) => void): void {
    this.#listener = listener;
  }
}
