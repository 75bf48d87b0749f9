/** All of a learner's drafts and progress as one JSON file. The site writes it; `grade` reads it. */
import { UserError } from '../errors.ts';
import type { Files } from '../files.ts';
import { isRecord, isStepId, isTextRecord, parseFiles } from './fields.ts';

export const WORK_FORMAT = 'rockpool-work';
export const WORK_VERSION = 1;
export const WORK_LIMIT_BYTES = 20 * 1024 * 1024;

/** `passed` is the checks' word. `done` is the learner's own, given where nothing could check. */
export type Progress = 'passed' | 'done';

export interface StepWork {
  /** The files that differ from the step's starter. */
  files: Files;
  /** A fingerprint of the starter's text for each of those files, to notice a lesson's update. */
  base?: Record<string, string>;
  /** What the learner's browser recorded. A grader checks `files` and does not trust this. */
  progress?: Progress;
}

export interface Work {
  /** Whose work it is, where that is known. */
  learner?: string;
  /** By step id. */
  steps: Record<string, StepWork>;
}

export function isProgress(value: unknown): value is Progress {
  return value === 'passed' || value === 'done';
}

export function formatWork(work: Work): string {
  return `${JSON.stringify({ format: WORK_FORMAT, version: WORK_VERSION, ...work }, null, 2)}\n`;
}

/** Reads the whole file or throws a `UserError`, so that nothing is half imported. */
export function parseWork(text: string): Work {
  if (text.length > WORK_LIMIT_BYTES) throw new UserError('The work file is larger than 20 MB.');
  let data: unknown;
  try {
    data = JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch {
    throw new UserError('This is not a Rockpool work file: it is not JSON, or it was cut short.');
  }
  if (!isRecord(data) || data.format !== WORK_FORMAT) {
    throw new UserError('This is not a Rockpool work file. "Export my work" makes one.');
  }
  if (typeof data.version === 'number' && data.version > WORK_VERSION) {
    throw new UserError('A newer Rockpool wrote this work file. Update Rockpool to read it.');
  }
  if (data.version !== WORK_VERSION || !isRecord(data.steps)) {
    throw new UserError('The work file is damaged: it has no version or no steps.');
  }
  const steps = Object.entries(data.steps).map(([id, step]) => [id, parseStep(id, step)] as const);
  return {
    ...(typeof data.learner === 'string' && { learner: data.learner }),
    steps: Object.fromEntries(steps),
  };
}

function parseStep(id: string, step: unknown): StepWork {
  if (!isStepId(id) || !isRecord(step)) {
    throw new UserError(`The work file is damaged: "${id.slice(0, 80)}" is not a step.`);
  }
  return {
    files: parseFiles(step.files, `In the work file, ${id}`),
    ...(isTextRecord(step.base) && { base: step.base }),
    ...(isProgress(step.progress) && { progress: step.progress }),
  };
}
