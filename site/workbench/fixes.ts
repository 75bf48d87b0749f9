import type { Files } from '../../core/files.ts';
import type { Fix } from '../../core/protocol.ts';

/** A fix's spans hold only for the text that was compiled. */
export function fixApplies(fix: Fix, compiled: Files, now: Files): boolean {
  return fix.edits.every(({ span: { file } }) => file in now && now[file] === compiled[file]);
}

/** The files that the fix changes, with their new text. */
export function applyFix(fix: Fix, files: Files): Files {
  const changed: Files = {};
  // From the end backwards, so that no edit moves the next one's span.
  const edits = [...fix.edits].sort(
    (a, b) => a.span.line - b.span.line || a.span.column - b.span.column,
  );
  for (const { span, text } of edits.reverse()) {
    const before = changed[span.file] ?? files[span.file] ?? '';
    const start = offsetOf(before, span.line, span.column);
    const end = offsetOf(before, span.endLine, span.endColumn);
    changed[span.file] = before.slice(0, start) + text + before.slice(end);
  }
  return changed;
}

export function offsetOf(text: string, line: number, column: number): number {
  const above = text.split('\n').slice(0, line - 1);
  return above.reduce((sum, { length }) => sum + length + 1, column - 1);
}
