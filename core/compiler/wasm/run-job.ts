/** Runs each tool to its end, on this thread. */
import type { Exit } from '../result.ts';
import { messageOf } from '../../errors.ts';
import { offerRustc } from './commands.ts';
import { PARTS } from './index-format.ts';
import { trimmed } from './growing-files.ts';
import {
  INCREMENTAL,
  LIMITS,
  type Content,
  type Job,
  type JobMessage,
  type JobResult,
} from './job.ts';
import { macroRunner, MissingMacros, type RustcExports } from './macros.ts';
import { HEAP_PAGES, isMemoryRefused, RustcMemory } from './rustc-memory.ts';
import { readTiers } from './tiers.ts';
import { instantiate, System, TooMuchOutput, type Call } from './wasi.ts';

/** Lets the build see what a job uses, from which it sorts the parts into tiers. */
export interface Profiler {
  /** Gives a page that is absent, so that the job goes on. */
  pageOf(part: string, page: number): Uint8Array;
  started(tool: Job['tool'], exports: WebAssembly.Exports): void;
}

/** Its message is the part. */
class AbsentPage extends Error {}

export class JobRunner {
  readonly #parts = new Map<string, Content>();
  readonly #memory = new RustcMemory();
  readonly #profiler?: Profiler;
  /** What rustc left after its last successful incremental compile. */
  #state?: { key: string; files: Record<string, Uint8Array> };

  constructor(profiler?: Profiler) {
    this.#profiler = profiler;
  }

  run({ job, parts: added }: JobMessage): JobResult {
    const system = new System(job);
    let exit: Omit<JobResult, 'files' | 'memoryBytes'>;
    try {
      const metadata = new Set(Object.values(job.metadata ?? {}));
      for (const [part, content] of added) {
        if (!metadata.has(part)) this.#parts.set(part, content);
        else if (Array.isArray(content)) this.#memory.keep(part, readTiers(content));
        else this.#memory.keep(part, [content as Uint8Array]);
      }
      exit = { status: this.#start(job, system), stderr: system.printed, stdout: system.stdout };
      if (job.incremental && exit.status === 0) {
        this.#state = { key: job.incremental, files: system.read(INCREMENTAL) };
      }
    } catch (error) {
      const exceeded = this.#limitBehind(error, system.printed);
      exit = { status: null, stderr: `${system.printed}\n${messageOf(error)}`, exceeded };
      if (error instanceof MissingMacros) exit.missingMacros = error.message;
      if (error instanceof AbsentPage) exit.lacks = error.message;
      // A function that is absent traps, just as a tool that crashes does.
      const trapped = error instanceof WebAssembly.RuntimeError && !exceeded;
      if (trapped && typeof job.tool === 'string') exit.lacks = job.tool;
    }
    return {
      ...exit,
      files: trimmed(system.read(job.output ?? 'out')),
      memoryBytes: this.#memory.memory.buffer.byteLength,
    };
  }

  #start(job: Job, system: System): number {
    for (const [path, part] of Object.entries(job.mounts ?? {})) {
      system.write(path, this.#parts.get(part) as Uint8Array);
    }
    for (const [path, part] of Object.entries(job.metadata ?? {})) {
      system.write(path, this.#memory.placeOf(part));
    }
    if (this.#state && this.#state.key === job.incremental) {
      for (const [path, bytes] of Object.entries(this.#state.files)) system.write(path, bytes);
    }
    if (job.rustc) offerRustc(system, (call) => this.#runTool(job.rustc ?? '', job, system, call));
    return this.#runTool(job.tool, job, system);
  }

  #moduleOf(part = ''): WebAssembly.Module | undefined {
    const content = this.#parts.get(part);
    return content instanceof WebAssembly.Module ? content : undefined;
  }

  #runTool(part: Job['tool'], job: Job, system: System, call?: Call): number {
    const tool =
      typeof part === 'string'
        ? this.#moduleOf(part)
        : new WebAssembly.Module(part as Uint8Array<ArrayBuffer>);
    if (!tool) throw new Error(`${part} has not been loaded`);
    this.#memory.emptyHeap((job.limits ?? LIMITS).memoryBytes);
    const macroAt = (path: string): WebAssembly.Module | undefined =>
      this.#moduleOf(job.macros?.[path]);
    const wasi = system.connect(call);
    const start = (heapPage?: number): number => {
      // Only rustc and LLVM import any of these.
      const instance: ReturnType<typeof instantiate<RustcExports>> = instantiate(tool, wasi, {
        env: { memory: this.#memory.memory },
        host: {
          grow_heap: this.#memory.growHeap,
          absent_page: (page: number) => this.#onAbsent(page),
          run_macro: macroRunner(() => instance.exports, system, macroAt),
        },
      });
      const exports = instance.exports as unknown as WebAssembly.Exports;
      if (heapPage) (exports[HEAP_PAGES] as WebAssembly.Global).value = heapPage;
      this.#profiler?.started(part, exports);
      system.enterFolder(exports);
      return wasi.start(instance);
    };
    return part === PARTS.llvm ? this.#memory.lend(start) : start();
  }

  #onAbsent(page: number): void {
    const [part, number] = this.#memory.ownerOf(page);
    if (!this.#profiler) throw new AbsentPage(part);
    this.#memory.fill(page, this.#profiler.pageOf(part, number));
  }

  #limitBehind(error: unknown, printed: string): Exit['exceeded'] {
    if (error instanceof TooMuchOutput) return 'output';
    if (this.#memory.exhausted) return this.#memory.exhausted;
    if (isMemoryRefused(error)) return 'device-memory';
    const noMemory = /memory allocation of \d+ bytes failed|out of memory|allocate memory/i;
    if (noMemory.test(printed.slice(-500))) return 'memory';
    // The browser's own stack, in each browser's words.
    return /call stack|too much recursion/i.test(messageOf(error)) ? 'stack' : undefined;
  }
}
