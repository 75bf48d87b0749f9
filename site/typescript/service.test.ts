import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { TypeService } from './service.ts';

const folder = new URL('../../node_modules/typescript/lib/', import.meta.url);
const names = readdirSync(folder).filter((name) => /^lib\.(es|dom|decorators)/.test(name));
const service = new TypeService(
  Object.fromEntries(names.map((name) => [name, readFileSync(new URL(name, folder), 'utf8')])),
);

const PAGE = `import type { Shape } from '../pkg/shapes.js';
export function name(shape: Shape) {
  switch (shape.kind) {
    case 'dot':
    case 'ring':
      return document.title;
    default:
      return shape satisfies never;
  }
}`;
const project = (union) => ({
  'www/main.ts': PAGE,
  'pkg/shapes.d.ts': `export type Shape = ${union};`,
});
const ROUND = '{ kind: "dot" } | { kind: "ring"; size: number }';

test('a new variant in the generated types is an error in an unchanged switch', () => {
  expect(service.diagnose(project(ROUND))).toEqual([]);
  expect(service.diagnose(project(`${ROUND} | { kind: "line" }`))).toMatchObject([
    { message: expect.stringContaining('"line"'), span: { file: 'www/main.ts', line: 8 } },
  ]);
  expect(service.diagnose(project(ROUND))).toEqual([]);
}, 60_000);

test('a slip in a hand-written custom section is reported where it is', () => {
  const errors = service.diagnose(project(`${ROUND} | { kind: "dot"; size: numbr }`));
  expect(errors).toMatchObject([
    { message: expect.stringContaining('numbr'), span: { file: 'pkg/shapes.d.ts' } },
  ]);
}, 60_000);

test('hover and completion know the generated types', () => {
  const place = { path: 'www/main.ts', offset: PAGE.indexOf('kind') };
  expect(service.hover(project(ROUND), place)?.code).toContain('kind: "dot" | "ring"');
  expect(service.complete(project(ROUND), place).map(({ name }) => name)).toEqual(['kind']);
}, 60_000);
