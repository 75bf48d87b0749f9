import { isProgress, type Progress } from '../../core/work/file.ts';
import { records } from './store.ts';

export const progressRecords = records<{ state: Progress }>('progress', ({ state }) =>
  isProgress(state),
);

export function readProgress(step: string): Progress | undefined {
  return progressRecords.read(step)?.state;
}

/** Progress only rises: a step that has passed stays passed. */
export function raiseProgress(step: string, state: Progress): void {
  const before = readProgress(step);
  if (before !== 'passed' && before !== state) progressRecords.write(step, { state });
}
