/** Decides where a run's module comes from, and gets it. */
import { changedFiles, MANIFEST, sameCrate, type Files } from '../../core/files.ts';
import { needsTranslating } from '../../core/page/prepare.ts';
import type { CompileResponse, Package } from '../../core/protocol.ts';
import { loadPrebuilt } from '../client/assets.ts';
import { watchPlace } from '../workshop/place.ts';
import type { Program } from '../preview/types.ts';
import { compiler, Unreachable } from './compiler.ts';
import type { Origin, StepData } from './state.ts';
import type { Workbench } from './workbench.ts';

export interface Build {
  origin: Origin;
  files: Files;
  response: CompileResponse;
}

const ready = (made?: Package): CompileResponse => ({
  ok: true,
  diagnostics: [],
  hints: [],
  package: made,
});

/** `connected` settles once it is known whether a compiler answers. */
export async function build(
  bench: Workbench,
  connected: Promise<unknown>,
  signal: AbortSignal,
): Promise<Build> {
  const { id, starter, solution } = bench.step;
  const { view, dropped, build: last } = bench.state;
  const files = view === 'solution' ? solution : bench.state.files;
  const origin = view === 'solution' ? 'solution' : 'editor';

  if (dropped && view === 'mine')
    return { origin: 'dropped', files, response: ready(dropped.package) };
  if (!(MANIFEST in starter)) return { origin, files, response: ready() };
  // A failure may have been the server's, such as a time limit, so only a success is reused.
  if (last?.response.ok && sameCrate(last.files, files)) {
    return { origin, files, response: last.response };
  }
  for (const version of ['starter', 'solution'] as const) {
    if (sameCrate(files, bench.step[version])) {
      return { origin, files, response: await loadPrebuilt(id, version, signal) };
    }
  }

  await connected;
  if (!compiler.available) await compiler.refresh();
  signal.throwIfAborted();
  const response = compiler.available ? await compile(bench, files, signal) : undefined;
  if (response) return { origin, files, response };
  return { origin: 'stand-in', files, response: await loadPrebuilt(id, 'starter', signal) };
}

async function compile(
  bench: Workbench,
  files: Files,
  signal: AbortSignal,
): Promise<CompileResponse | undefined> {
  bench.set({ busy: 'Compiling…' });
  const { connection } = compiler;
  const stopWatching = watchPlace(connection, (busy) => signal.aborted || bench.set({ busy }));
  try {
    return await compiler.post<CompileResponse>(
      'api/compile',
      compiler.requestFor(bench.step, files),
      signal,
      (seconds) => bench.set({ busy: `The compiler is full. Trying again in ${seconds} s…` }),
    );
  } catch (error) {
    if (error instanceof Unreachable) return undefined;
    throw error;
  } finally {
    stopWatching();
  }
}

/** Whether Rust that the learner edited runs from the solution's build, for want of a compiler. */
export async function isBorrowed(
  { step }: Workbench,
  { origin, files }: Build,
  connected: Promise<unknown>,
): Promise<boolean> {
  if (origin !== 'editor' || sameCrate(files, step.starter)) return false;
  if (!sameCrate(files, step.solution)) return false;
  await connected;
  return !compiler.available;
}

export function programOf(step: StepData, { origin, files, response }: Build): Program {
  const changedFrom = (ours: Files): string[] => Object.keys(changedFiles(ours, files));
  const differs = (ours: Files): boolean => changedFrom(ours).length > 0;
  return {
    files,
    package: response.package,
    patience: step.patience,
    edited: origin === 'dropped' || [step.starter, step.solution].every(differs),
    translated: changedFrom(step.starter).some(needsTranslating) ? undefined : step.translated,
  };
}
