import { ASSETS } from '../../core/assets.ts';
import type { CheckResult } from '../../core/check/report.ts';
import { messageOf } from '../../core/errors.ts';
import { loadAsset } from '../client/assets.ts';
import type { Program } from '../preview/types.ts';
import { raiseProgress } from '../storage/progress.ts';
import type { Workbench } from './workbench.ts';

/** Runs the step's checks on a program, and records a pass if the program is the learner's. */
export async function check(
  bench: Workbench,
  program: Program,
  signal: AbortSignal,
): Promise<void> {
  const { id } = bench.step;
  const own = !bench.state.guest && !bench.state.running?.borrowed;
  const results: CheckResult[] = [];
  const onResult = (result: CheckResult): void => {
    results.push(result);
    if (!signal.aborted) bench.set({ checks: { state: 'running', results } });
  };
  bench.set({ checks: { state: 'running', results } });
  try {
    const [{ runChecks }, source] = await Promise.all([
      import('../preview/checks.ts'),
      loadAsset(ASSETS.checks(id)),
    ]);
    signal.throwIfAborted();
    const report = await runChecks(program, source, loadAsset, { signal, onResult });
    signal.throwIfAborted();
    if (report.passed && own) raiseProgress(id, 'passed');
    bench.set({ checks: { state: 'done', report } });
  } catch (error) {
    if (signal.aborted) return;
    bench.set({
      checks: { state: 'waiting', why: `The checks could not run. ${messageOf(error)}` },
    });
  }
}
