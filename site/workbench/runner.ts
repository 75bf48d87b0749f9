/** Takes a run from the editor's files to a running, checked program. A new run cancels the old. */
import { messageOf } from '../../core/errors.ts';
import { changedFiles, needsCompiler } from '../../core/files.ts';
import { currentTheme } from '../client/theme.ts';
import type { Program, RunOptions } from '../preview/types.ts';
import { build, isBorrowed, programOf, type Build } from './build.ts';
import { check } from './checker.ts';
import { WHY } from './wording.ts';
import type { Workbench } from './workbench.ts';

/** A program may wait for input before its modules finish, and the checks need not wait with it. */
const START_WAIT_MS = 1500;

export function startRunner(bench: Workbench, connected: Promise<unknown>): void {
  let current = new AbortController();
  let launching: Program | undefined;
  let onStarted: (() => void) | undefined;

  function cancel(): AbortSignal {
    current.abort();
    current = new AbortController();
    if (bench.state.checks.state === 'running') skipChecks(WHY.interrupted);
    return current.signal;
  }

  function skipChecks(why: string): void {
    bench.set({ checks: { state: 'waiting', why } });
  }

  function halt(why: string): void {
    cancel();
    launching = undefined;
    bench.preview.stop();
    bench.set({ busy: undefined, running: undefined, idle: why });
  }

  /** A program that still runs is left to, and the preview says that it is an earlier one. */
  function fail(why: string): void {
    if (bench.state.view === 'solution' || bench.state.running?.origin === 'solution') halt(why);
    bench.set({ busy: undefined, idle: why });
    if (bench.state.view === 'mine') skipChecks(why);
  }

  async function run(automatic: boolean, signal: AbortSignal): Promise<void> {
    bench.set({ busy: 'Loading…' });
    const built = await build(bench, connected, signal);
    signal.throwIfAborted();
    const { origin, files, response } = built;
    if (response.cancelled) return fail(WHY.cancelled);
    if (origin === 'editor') bench.set({ build: { files, response } });
    // The starter's diagnostics are not about the learner's edit.
    const { diagnostics, hints } = origin === 'editor' ? response : { diagnostics: [], hints: [] };
    if (origin !== 'solution') bench.set({ problems: { files, diagnostics, hints } });
    if (origin === 'stand-in') skipChecks(WHY.notCompiled);
    if (!response.ok) return fail(origin === 'stand-in' ? WHY.notCompiled : WHY.doesNotCompile);
    if (automatic && alreadyStandingIn(bench, built)) return bench.set({ busy: undefined });

    const program = programOf(bench.step, built);
    const borrowed = await isBorrowed(bench, built, connected);
    const options: RunOptions = { title: 'The running program', theme: currentTheme() };
    for (const prepare of bench.beforeRun) await prepare(program, options);
    signal.throwIfAborted();
    const started = new Promise<void>((resolve) => (onStarted = resolve));
    bench.emit('launch', program);
    launching = program;
    const errors = await bench.preview.run(program, options);
    // Even if a newer run is building by now, this is the program that the frame shows.
    if (launching === program && errors.length === 0) {
      bench.set({ idle: undefined, running: { origin, program, borrowed } });
    }
    signal.throwIfAborted();
    if (errors.length > 0) {
      bench.set({ problems: { files, diagnostics: [...errors, ...diagnostics], hints } });
      return fail(WHY.pageError);
    }
    bench.set({ busy: undefined });

    if (origin === 'solution' || origin === 'stand-in') return;
    bench.set({ checks: { state: 'running', results: [] } });
    await Promise.race([started, new Promise((resolve) => setTimeout(resolve, START_WAIT_MS))]);
    signal.throwIfAborted();
    await check(bench, program, signal);
  }

  bench.on('run', ({ automatic }) => {
    if (bench.state.untrusted && bench.state.view === 'mine') {
      if (automatic) {
        halt(WHY.untrusted);
        bench.set({ problems: undefined });
        return skipChecks(WHY.untrusted);
      }
      bench.set({ untrusted: false });
    }
    const signal = cancel();
    run(automatic, signal).catch((error: unknown) => {
      if (!signal.aborted) fail(messageOf(error));
    });
  });
  bench.on('edit', () => bench.preview.expectRun(bench.step.patience));
  bench.on('stop', () => halt(WHY.stopped));
  bench.on('frame', ({ type }) => {
    if (type === 'started') onStarted?.();
    if (type !== 'hung') return;
    const why = WHY.hung(bench.step.patience);
    // The edit that mends the loop may be compiling already.
    if (bench.state.busy && bench.state.running?.program === launching)
      return bench.set({ running: undefined, idle: why });
    halt(why);
    if (bench.state.view === 'mine') skipChecks(why);
  });
  bench.onLeave(() => halt(WHY.stopped));
}

/** With no compiler a Rust edit changes nothing that runs, so it need not restart a game. */
function alreadyStandingIn(bench: Workbench, { origin, files }: Build): boolean {
  const { running } = bench.state;
  if (origin !== 'stand-in' || running?.origin !== 'stand-in') return false;
  return Object.keys(changedFiles(running.program.files, files)).every(needsCompiler);
}
