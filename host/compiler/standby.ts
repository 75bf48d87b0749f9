/**
 * A learner's next edit is usually to the file that they last changed. So the next build starts
 * ahead of it, with a named pipe in that file's place, and rustc waits there with its sandbox,
 * its libraries and its incremental state all loaded.
 */
import { closeSync, constants, existsSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Files } from '../../core/files.ts';
import { hashOf } from '../system/disk.ts';
import { output } from '../system/process.ts';
import { buildCrate, type BuildResult, type Prepared } from './build.ts';
import type { Confinement } from './job.ts';
import type { Seed } from './seeds.ts';

/** The browser needs the cores first, to start the program that it was just sent. */
const DELAY_MS = 500;
/** The wait counts towards the sandbox's limit on the clock. */
const LIFE_MS = 120_000;
/** What a pipe holds without making its writer wait. */
const LARGEST_BYTES = 65_536;

interface Waiting {
  key: string;
  file: string;
  /** The build's own record of its files, from which it quotes in diagnostics. */
  files: Files;
  pipe?: string;
  result: Promise<BuildResult>;
  controller: AbortController;
}

function keyOf({ plan }: Prepared, seed: Seed, file?: string): string {
  const others = Object.entries(plan.files).filter(([path]) => path !== file);
  return hashOf(seed.folder, plan.bindings, others.sort());
}

/** Returns whether rustc was waiting there. If so, the pipe becomes a file, for any later read. */
function feed(pipe: string, text: string): boolean {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(pipe, constants.O_WRONLY | constants.O_NONBLOCK | constants.O_NOFOLLOW);
    rmSync(pipe);
    writeFileSync(pipe, text, { flag: 'wx' });
    writeFileSync(descriptor, text);
    return true;
  } catch {
    return false;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

export class Standby {
  readonly #confinement: Confinement;
  #previous: Files = {};
  #timer: NodeJS.Timeout | undefined;
  #waiting: Waiting | undefined;

  constructor(confinement: Confinement) {
    this.#confinement = confinement;
  }

  async build(prepared: Prepared, seed: Seed, signal: AbortSignal): Promise<BuildResult> {
    const { files } = prepared.plan;
    const resumed = this.#resume(prepared, seed, signal);
    this.#stop();
    const result = await (resumed ?? buildCrate(prepared, this.#confinement, signal, seed));

    const changed = (from: Files): string[] =>
      Object.keys(files).filter((path) => path.endsWith('.rs') && files[path] !== from[path]);
    const own = changed(seed.model.plan.files);
    const file = changed(this.#previous).find((path) => own.includes(path)) ?? own[0];
    this.#previous = files;
    this.#stop();
    if (file) this.#timer = setTimeout(() => this.#start(prepared, seed, file), DELAY_MS).unref();
    return result;
  }

  #stop(): void {
    clearTimeout(this.#timer);
    this.#waiting?.controller.abort();
    this.#waiting = undefined;
  }

  #resume(prepared: Prepared, seed: Seed, signal: AbortSignal): Promise<BuildResult> | undefined {
    signal.throwIfAborted();
    const waiting = this.#waiting;
    if (waiting?.key !== keyOf(prepared, seed, waiting?.file)) return undefined;
    const text = prepared.plan.files[waiting.file];
    if (text === undefined || Buffer.byteLength(text) > LARGEST_BYTES) return undefined;
    if (!waiting.pipe || !feed(waiting.pipe, text)) return undefined;

    this.#waiting = undefined;
    waiting.files[waiting.file] = text;
    signal.addEventListener('abort', () => waiting.controller.abort(signal.reason));
    return waiting.result;
  }

  #start(last: Prepared, seed: Seed, file: string): void {
    if (!existsSync(seed.folder)) return;
    const files = { ...last.plan.files };
    const controller = new AbortController();
    const layPipe = async (folder: string): Promise<void> => {
      const pipe = join(folder, file);
      rmSync(pipe);
      await output({ file: 'mkfifo', args: [pipe] });
      waiting.pipe = pipe;
    };
    const prepared = { ...last, plan: { ...last.plan, files } };
    const result = buildCrate(prepared, this.#confinement, controller.signal, seed, layPipe);
    const waiting: Waiting = { key: keyOf(last, seed, file), file, files, result, controller };
    // One that fails or ends unused leaves no reader on the pipe, so the edit is built afresh.
    result.catch(() => undefined);
    this.#waiting = waiting;
    this.#timer = setTimeout(() => this.#stop(), LIFE_MS).unref();
  }
}
