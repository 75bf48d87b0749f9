/** Remembers a run that hung, or took its tab with it, so that a reload does not start it again. */
import { fingerprint } from '../storage/drafts.ts';
import { records } from '../storage/store.ts';
import { isError, sameFiles } from './state.ts';
import type { Workbench } from './workbench.ts';

const suspects = records<{ code: string }>('hung', ({ code }) => typeof code === 'string');

/** Returns whether the draft that the step opens with is one that hung. */
export function guardAgainstHangs(bench: Workbench): boolean {
  const { id, starter } = bench.step;
  const codeOf = (files: object): string =>
    fingerprint(JSON.stringify(Object.entries(files).sort()));
  let run: { code: string; started: boolean; hung: boolean } | undefined;

  function acquit(): void {
    if (run?.started && !run.hung) suspects.write(id, undefined);
  }

  function convict(): void {
    if (!run) return;
    run.hung = true;
    suspects.write(id, { code: run.code });
  }

  // Written before the run, since a frame that shares the page's thread leaves no later chance.
  bench.on('launch', ({ files }) => {
    acquit();
    const own = bench.state.view === 'mine' && !bench.state.guest && !sameFiles(files, starter);
    run = own ? { code: codeOf(files), started: false, hung: false } : undefined;
    if (run) suspects.write(id, { code: run.code });
  });
  bench.on('frame', ({ type }) => {
    if (type === 'hung') convict();
    if (run && (type === 'started' || type === 'fault')) run.started = true;
  });
  bench.watch(['checks'], ({ checks }) => {
    if (checks.state === 'done') (checks.report.hung ? convict : acquit)();
  });
  bench.watch(['problems'], ({ problems }) => {
    // Page code with an error in it never ran.
    if (run && !run.started && !run.hung && problems?.diagnostics.some(isError)) {
      if (codeOf(problems.files) === run.code) suspects.write(id, undefined);
    }
  });
  addEventListener('pagehide', acquit, { signal: bench.signal });
  bench.onLeave(acquit);

  return suspects.read(id)?.code === codeOf(bench.state.files);
}
