import { expect, test } from 'vitest';
import { findTest, hasTests, testName } from './results.ts';

const files = {
  'src/lib.rs':
    'mod rules;\nfn works() {}\n// mod tests {\nmod tests {\n  // fn works()\n  fn works() {}\n}',
  'src/rules/mod.rs': 'mod tests;',
  'src/rules/tests.rs': '#[test]\nasync fn works() {}',
  'tests/in-page.rs': 'mod common;\n\nfn works() {}',
  'tests/common/mod.rs': 'fn works() {}',
};

test.each([
  ['__wbgt__app::works', 'src/lib.rs', 2],
  ['__wbgt_$_app::tests::works', 'src/lib.rs', 6],
  ['__wbgt__app::rules::tests::works', 'src/rules/tests.rs', 2],
  ['__wbgt__app::tests_in_page::works', 'tests/in-page.rs', 3],
  ['__wbgt__app::tests_in_page::common::works', 'tests/common/mod.rs', 1],
])('%s is in %s on line %i', (exported, file, line) => {
  expect(findTest(files, testName(exported))).toMatchObject({ file, line });
});

test('a test that a macro wrote has no line', () => {
  expect(findTest(files, 'tests::made')).toBeUndefined();
});

test('a comment is not a test', () => {
  expect(hasTests(files)).toBe(true);
  expect(hasTests({ 'src/lib.rs': '// #[test]\n#[cfg(test)]' })).toBe(false);
});

test('tests are found in a library that has another path, and in tests/ beside it', () => {
  const moved = { 'Cargo.toml': '[lib]\npath = "rust/game.rs"', 'rust/game.rs': '' };
  const source = '#[test]\nfn works() {}';
  expect(hasTests(moved)).toBe(false);
  for (const [file, name] of [
    ['rust/game.rs', 'works'],
    ['tests/web.rs', 'tests_web::works'],
  ] as const) {
    expect(hasTests({ ...moved, [file]: source })).toBe(true);
    expect(findTest({ ...moved, [file]: source }, name)).toMatchObject({ file, line: 2 });
  }
});
