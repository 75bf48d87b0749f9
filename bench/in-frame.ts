import type { Files } from '../core/files.ts';
import { ASSETS } from '../core/assets.ts';
import { findStep } from '../core/course/find.ts';
import { UserError } from '../core/errors.ts';
import { Checker } from '../host/browser/checker.ts';
import { openWorkspace } from '../host/workspace.ts';

const PROBE = ASSETS.checks('bench');

/**
 * Runs `probe`, the source of `async (t) => value` with the check API as `t`, in the frame, on a
 * step's solution with `changes` laid over it. The value comes back through JSON.
 */
export async function inFrame<T>(stepId: string, probe: string, changes: Files = {}): Promise<T> {
  const { course, compiler, assets } = await openWorkspace();
  const step = findStep(course, stepId);
  const files = { ...step.solution, ...changes };
  const build = await compiler.compile(files, step);
  if (!build.ok) throw new UserError(build.diagnostics.map(({ rendered }) => rendered).join(''));

  // A check can speak only by ending, and "cannot tell" is the ending that is not a failure.
  const run = `async (t) => t.cannotTell(JSON.stringify(await (${probe})(t)))`;
  const source = `export default [{ name: 'probe', run: ${run} }];`;
  const checker = new Checker({
    load: async (path) => (path === PROBE ? source : assets.load(path)),
  });
  try {
    const program = { files, package: build.package, patience: 600 };
    const [result] = (await checker.check({ program, checks: PROBE })).checks;
    if (!result?.undecided) throw new UserError(`The probe failed: ${result?.message}`);
    return JSON.parse(result.message) as T;
  } finally {
    await checker.close();
  }
}
