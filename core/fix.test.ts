import { expect, test } from 'vitest';
import { applyFix, fixApplies } from './fix.ts';

const edit = (line: number, column: number, endColumn: number, text: string) => ({
  span: { file: 'src/lib.rs', line, column, endLine: line, endColumn },
  text,
});
const files = { 'src/lib.rs': '// 🦀\nlet crab = "🦀" + name;\n', 'index.html': '' };
const fix = { title: '', edits: [edit(2, 19, 23, '&other'), edit(2, 5, 5, 'mut ')] };

test('a fix of several edits lands where each span points, in UTF-16 columns', () => {
  expect(applyFix(fix, files)).toEqual({ 'src/lib.rs': '// 🦀\nlet mut crab = "🦀" + &other;\n' });
});

test('a fix is offered only while its own file is as it was compiled', () => {
  expect(fixApplies(fix, files, { ...files, 'index.html': 'edited' })).toBe(true);
  expect(fixApplies(fix, files, { ...files, 'src/lib.rs': 'edited' })).toBe(false);
  expect(fixApplies(fix, {}, {})).toBe(false);
});
