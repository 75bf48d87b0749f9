import { describe, expect, test } from 'vitest';
import { projectOf } from './analyzer/project.ts';
import { Catalogue } from './compiler/catalogue.ts';
import { planBuild } from './compiler/plan.ts';
import { libraryRoot } from './crate-root.ts';
import { readCrate } from './hints/rust/crate.ts';
import { buildSettings } from './playground/settings.ts';

const PACKAGE = '[package]\nname = "game"\n';

test.each(['', '[lib', `${PACKAGE}[lib]\npath = 3`, `${PACKAGE}[[bin]]\npath = "a.rs"`])(
  'the library of %j is at the usual place',
  (manifest) => expect(libraryRoot({ 'Cargo.toml': manifest })).toBe('src/lib.rs'),
);

describe.each([
  `${PACKAGE}[lib]\ncrate-type = ["cdylib"]\npath = "rust/game.rs"`,
  `\uFEFF${PACKAGE}[lib]\npath = './rust/game.rs'\ncrate-type = ["cdylib"]`,
  `lib = { path = "rust/game.rs", crate-type = ["cdylib"] }\n${PACKAGE}`,
])('a library that %j puts elsewhere', (manifest) => {
  const files = { 'Cargo.toml': manifest, 'rust/game.rs': 'pub fn play() {}' };

  test('is what is compiled', () => {
    const catalogue = new Catalogue('package = []');
    expect(planBuild(files, { target: 'web', bindings: [] }, catalogue).entry).toBe('rust/game.rs');
  });

  test('is built for the page, even beside a program', () => {
    expect(buildSettings({ ...files, 'src/main.rs': 'fn main() {}' }).target).toBe('web');
  });

  test('is what hints read', () => {
    expect(readCrate(files).items.map(({ name }) => name)).toEqual(['play']);
  });

  test('is what the editor analyses', () => {
    const catalogue = { rust: '', libraries: [], webSysUsers: [], webSysFeatures: {} };
    expect(projectOf(files, 'web', catalogue)?.crates).toMatchObject([
      { name: 'game', root: 'rust/game.rs' },
    ]);
  });
});
