import type { Step } from '../../core/course/types.ts';
import { changedFiles } from '../../core/files.ts';
import type { StepData } from '../workbench/state.ts';

/** JSON for a `<script>` element. The solution holds only the files that differ from the starter. */
export function stepData(step: Step): string {
  const { id, lesson, title, open, patience, target, bindings, inspect, starter } = step;
  const solution = changedFiles(starter, step.solution);
  const data: StepData = {
    id,
    lesson,
    title,
    open,
    patience,
    target,
    bindings,
    inspect,
    starter,
    solution,
  };
  return JSON.stringify(data).replaceAll('<', '\\u003c');
}
