import { expect, test } from 'vitest';
import { publishedPackage } from './package.ts';

test.each([
  ['', ['src/snake.rs'], 'src/snake.rs'],
  ['[lib]\nname = "snake"', ['src/snake.rs', 'src/main.rs'], 'src/snake.rs'],
  ['', ['src/snake.rs', 'src/main.rs'], undefined],
  ['edition = "2018"', ['src/snake.rs'], undefined],
])(
  'a file with the package’s name is its library only in the 2015 edition: case %#',
  (more, paths, library) => {
    const manifest = `[package]\nname = "snake"\nversion = "1.0.0"\n${more}`;
    expect(publishedPackage(manifest, (path) => paths.includes(path)).library?.path).toBe(library);
  },
);
