/**
 * How long to wait after a keystroke before running.
 *
 * Rust is compiled early, in the hope that the learner has finished. If it compiles, it runs at
 * once. If not, the errors are held back until `ERRORS_MS`, and a further keystroke discards them.
 * Page code has no compiler to catch a half-typed name, so it runs early only after a `;` or `}`.
 */
import { changedFiles, sharedEnds, type Files } from '../../core/files.ts';

export const PAUSE_MS = { endOfStatement: 30, rust: 200, otherwise: 600 } as const;

/** The time from the last keystroke before which no error is shown. */
export const ERRORS_MS = 800;

/** `eager` says whether the compiler may be sent code that is probably half typed. */
export function pauseAfter(before: Files, after: Files, eager: boolean): number {
  const [[path, text] = ['', '']] = Object.entries(changedFiles(before, after));
  const { head, tail } = sharedEnds(before[path] ?? '', text);
  const typed = text.slice(head, text.length - tail).trim();
  const isRust = path.endsWith('.rs');
  if (isRust ? !eager : !/\.(m?js|ts|css)$/.test(path)) return PAUSE_MS.otherwise;
  // The editor answers a `{` by inserting `{}`, which opens a block rather than ends one.
  if (/[;}]$/.test(typed) && typed !== '{}') return PAUSE_MS.endOfStatement;
  return isRust ? PAUSE_MS.rust : PAUSE_MS.otherwise;
}
