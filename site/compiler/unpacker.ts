/**
 * Unpacks parts in a worker that ends when none is waiting. The decoder's memory and the heap that
 * a module is put together in never shrink, and would hold over 50 MB for the rest of the visit.
 */
import type { Content } from '../../core/compiler/wasm/job.ts';
import type { PackedPart, Unpack } from '../../core/compiler/wasm/unpack.ts';
import type { Helper } from './start-runner.ts';

export type UnpackWorker = Helper<PackedPart, { content: Content } | { error: string }>;

export class Unpacker {
  readonly #start: () => Promise<UnpackWorker>;
  #worker?: UnpackWorker;
  #queue: Promise<unknown> = Promise.resolve();
  #waiting = 0;

  constructor(start: () => Promise<UnpackWorker>) {
    this.#start = start;
  }

  unpack: Unpack = (part) => {
    this.#waiting++;
    const content = this.#queue.then(() => this.#ask(part));
    this.#queue = content.catch(() => undefined);
    return content;
  };

  async #ask(part: PackedPart): Promise<Content> {
    try {
      const answer = await (this.#worker ??= await this.#start()).ask(part);
      if ('error' in answer) throw new Error(answer.error);
      return answer.content;
    } catch (error) {
      this.#end();
      throw error;
    } finally {
      if (--this.#waiting === 0) this.#end();
    }
  }

  #end(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
  }
}
