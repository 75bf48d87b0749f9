import { expect, test } from 'vitest';
import { withLoopGuard, withoutTopLevelAwait } from './index.ts';
import { FINISHED_EXPORT, GUARD_FUNCTION } from './names.ts';

const IMPORT_MAP = '<script type="importmap">{ "imports": {}, "scopes": {} }</script>';
const page = (attributes, source) => ({
  'index.html': `${IMPORT_MAP}<script${attributes}>${source}</script>`,
});

test.each(['', ' type=module', ' id="a" type="module" async', " type='text/javascript'"])(
  'a loop in <script%s> is guarded, and data is left alone',
  (attributes) => {
    const { 'index.html': html } = withLoopGuard(page(attributes, 'for (;;);'));
    expect(html).toContain(GUARD_FUNCTION);
    expect(html).toContain(IMPORT_MAP);
  },
);

test('a top-level await is removed from modules, and only changed files are given', () => {
  const files = { 'a.js': 'await 0', 'b.js': 'let b', 'broken.js': 'await (', 'c.txt': 'await 0' };
  expect(withoutTopLevelAwait({ ...files, ...page(' async type="module"', 'await 0') })).toEqual({
    'a.js': expect.stringContaining(FINISHED_EXPORT),
    'index.html': expect.stringContaining(FINISHED_EXPORT),
  });
  expect(withoutTopLevelAwait(page('', 'await 0'))).toEqual({});
});
