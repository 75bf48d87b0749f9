/** Runs a step's checks, each in a hidden frame of its own. */
import { ASSETS } from '../../core/assets.ts';
import { PAGE_CODE } from '../../core/check/job.ts';
import { failed, type CheckReport, type CheckResult } from '../../core/check/report.ts';
import { messageOf } from '../../core/errors.ts';
import { hintsForFault } from '../../core/hints/index.ts';
import type { CheckerInput } from './checker/main.ts';
import { prepareProject } from './project.ts';
import { FrameGone, Sandbox } from './sandbox.ts';
import type { LoadAsset, Program } from './types.ts';

export interface CheckOptions {
  /** Aborting removes the frames, and rejects with the signal's reason. */
  signal?: AbortSignal;
  onResult?: (result: CheckResult) => void;
  /** Runs the check of this name alone. */
  only?: string;
}

/** A check that keeps answering, but never ends, gets this many times the program's patience. */
const WAITING_FACTOR = 6;

/** Browsers hold back the animation frames of a frame that is off screen, so this one is clear. */
function hide(frame: HTMLIFrameElement): void {
  frame.title = 'Checks';
  frame.inert = true;
  frame.style.cssText =
    'position: fixed; top: 0; left: 0; width: 640px; height: 640px; max-width: none; ' +
    'border: 0; opacity: 0; pointer-events: none; z-index: -1';
  document.body.append(frame);
}

function report(checks: CheckResult[], program: Program, hung = false): CheckReport {
  const hints = checks.flatMap(({ passed, message }) =>
    passed ? [] : hintsForFault(message, program),
  );
  return {
    passed: checks.length > 0 && checks.every(({ passed }) => passed),
    checks,
    hints: [...new Map(hints.map((hint) => [hint.text, hint])).values()],
    hung,
  };
}

export async function runChecks(
  program: Program,
  checks: string,
  load: LoadAsset,
  { signal, onResult, only }: CheckOptions = {},
): Promise<CheckReport> {
  const [{ script, project, diagnostics }, source] = await Promise.all([
    prepareProject(program, load),
    load(ASSETS.checker),
  ]);
  if (diagnostics.length > 0) {
    const summary = diagnostics
      .map(({ rendered }) => rendered)
      .join('')
      .trim();
    return report([failed(PAGE_CODE, { summary })], program);
  }

  const { patience } = program;
  const open = (): Promise<Sandbox> =>
    Sandbox.open({ script, patience, signal, place: hide, onEvent: () => undefined });
  const ask = <T>(sandbox: Sandbox, input: CheckerInput): Promise<T> =>
    sandbox.send({ do: 'plugin', source, input });

  const results: CheckResult[] = [];
  let hung = false;
  let sandbox = await open();
  try {
    const names = await ask<string[]>(sandbox, { checks, patience });
    for (const [index, name] of names.entries()) {
      if (only !== undefined && name !== only) continue;
      let result = failed(name, { summary: 'Not run, because an earlier check never finished.' });
      if (!hung) {
        if (results.length > 0) {
          const used = sandbox;
          sandbox = await open().finally(used.close);
        }
        const limit = setTimeout(sandbox.close, patience * WAITING_FACTOR * 1000);
        try {
          await sandbox.send({ do: 'load', project, storage: {} });
          result = await ask<CheckResult>(sandbox, { checks, patience, index });
        } catch (error) {
          signal?.throwIfAborted();
          hung = error instanceof FrameGone;
          const stuck = `The program did not finish within ${patience} seconds, and was stopped. Look for a loop that never ends.`;
          result = failed(name, { summary: hung ? stuck : messageOf(error) });
        } finally {
          clearTimeout(limit);
        }
      }
      results.push(result);
      onResult?.(result);
    }
  } catch (error) {
    signal?.throwIfAborted();
    if (!(error instanceof FrameGone)) throw error;
    // The running page shares this frame's process, so its endless loop stops this frame too.
    const summary = 'The program never finished starting. Look for a loop that never ends.';
    return report([failed('the program starts', { summary })], program, true);
  } finally {
    sandbox.close();
  }
  return report(results, program, hung);
}
