import type { StepWork, Work } from '../../core/work/file.ts';
import { drafts } from './drafts.ts';
import { progressRecords, readProgress } from './progress.ts';

/** Every draft and all progress that this browser holds. */
export function readWork(): Work {
  const ids = [...new Set([...drafts.ids(), ...progressRecords.ids()])].sort();
  const steps = ids.flatMap((id): [string, StepWork][] => {
    const [draft, progress] = [drafts.read(id), readProgress(id)];
    if (!draft && !progress) return [];
    return [[id, { files: draft?.files ?? {}, base: draft?.base, progress }]];
  });
  return { steps: Object.fromEntries(steps) };
}
