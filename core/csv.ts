import { stringify } from 'csv-stringify/browser/esm/sync';

/** A cell that a spreadsheet would take for a formula gets a `'` in front, and so stays text. */
export function toCsv(rows: (string | number)[][]): string {
  return stringify(rows, { escape_formulas: true });
}
