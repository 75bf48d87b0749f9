/** The plugin that runs one check inside a frame. */
import type { Check } from '../../../core/check/index.ts';
import { failed, type CheckResult } from '../../../core/check/report.ts';
import { describeFault } from '../frame/faults.ts';
import { scriptUrl } from '../frame/files.ts';
import type { Frame } from '../frame/frame.ts';
import { createContext } from './context.ts';
import { Calls } from './exports.ts';
import { CheckFailed } from './failure.ts';
import { settle } from './time.ts';

export interface CheckerInput {
  /** The source of the step's checks. */
  checks: string;
  patience: number;
  /** The check to run. Without it, the answer is the checks' names. */
  index?: number;
}

export default async function checker(
  frame: Frame,
  input: CheckerInput,
): Promise<CheckResult | string[]> {
  const { default: checks } = (await import(/* @vite-ignore */ scriptUrl(input.checks))) as {
    default: Check[];
  };
  const check = checks[input.index ?? -1];
  const { runtime } = frame;
  if (!check || !runtime) return checks.map(({ name }) => name);

  const { name } = check;
  const calls = new Calls();
  const faulted = new Promise<never>((_, reject) => {
    frame.listeners.add((event) => {
      if (event.type === 'fault') reject(new CheckFailed({ summary: event.text }));
    });
  });
  const run = async (): Promise<void> => {
    await check.run(createContext(frame, runtime, calls, input.patience));
    // A rejection that nobody handled is reported only after the current task.
    await settle();
  };
  try {
    await Promise.race([faulted, run()]);
    return { name, passed: true, message: '' };
  } catch (error) {
    if (error instanceof CheckFailed) {
      return { ...failed(name, error.failure), ...(error.undecided && { undecided: true }) };
    }
    return failed(name, {
      summary: describeFault(error, runtime.instances).text,
      called: calls.take(),
    });
  }
}
