/** Puts `text` in the place of the source from `start` to `end`, which are equal for an insertion. */
export type Edit = [start: number, end: number, text: string];

/** Edits at one place are made in the order given. */
export function applyEdits(source: string, edits: Edit[]): string {
  let [edited, done] = ['', 0];
  for (const [start, end, text] of edits.toSorted(([a], [b]) => a - b)) {
    edited += source.slice(done, start) + text;
    done = end;
  }
  return edited + source.slice(done);
}
