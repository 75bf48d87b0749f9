import { expect, test } from 'vitest';
import { FINISHED_EXPORT } from './names.ts';
import { removeTopLevelAwait } from './top-level-await.ts';

const urlOf = (source) => `data:text/javascript;base64,${btoa(source)}`;
const load = (source) => import(/* @vite-ignore */ urlOf(source));
const OTHER = urlOf('export const one = 1, two = 2; export default 3;');

/** A module's exports once it has finished, then its functions' results, then its exports again. */
async function observe(source) {
  const module = await load(source);
  await module[FINISHED_EXPORT];
  const entries = () => Object.entries(module).filter(([name]) => name !== FINISHED_EXPORT);
  const values = () => entries().filter(([, value]) => typeof value !== 'function');
  const functions = entries().filter(([, value]) => typeof value === 'function');
  const call = (f) => (/^class/.test(f) ? new f().field : f());
  return [values(), functions.map(([name, f]) => [name, call(f)]), values()];
}

test.each([
  'export const a = await 1, { b, c: [d = 4, ...e], ...f } = { b: 2, c: [, 5], g: 6 };',
  'const a = await 1; export { a, a as b, a as "c d", a as default }',
  'export const a = f(); await 0; export function f() { return 7 } export class C { field = a }',
  'export default await 5',
  'export default (await 1, 2); // a comment at the end',
  'await 0\nexport default function () { return 1 }\n(2).toFixed()',
  'await 0; export default function f() { return typeof f }',
  'await 0; export default (function f() { return 1 }); export const a = typeof f',
  'export default class { field = 2 }\n[await 1]',
  'export let n = await 0, m; export const bump = () => { n++; n += 2; [m] = [n]; return++n };',
  'export let n; n = 1; export const late = await n',
  `const a = one\nimport three, {\n  one, // first\n} from "${OTHER}"\nexport const b = await a + three`,
  `export * from "${OTHER}"; export { two as deux } from "${OTHER}"; await 0`,
  `import { one } from "${OTHER}"; export { one }; export * as all from "${OTHER}"; await 0`,
  'export let sum = 0; for await (const n of [1, 2]) sum += n',
  '#!/usr/bin/env node\nexport const self = typeof this; if (false) await 0',
])('%s exports what it did, without a top-level await', async (source) => {
  const rewritten = removeTopLevelAwait(source);
  expect(rewritten).toContain(FINISHED_EXPORT);
  expect(removeTopLevelAwait(rewritten)).toBe(rewritten);
  expect(await observe(rewritten)).toEqual(await observe(source));
});

test('a module that awaits only in functions is left alone', () => {
  const source = 'async function f() { await 0; for await (const x of []); }\n// await';
  expect(removeTopLevelAwait(source)).toBe(source);
});

test('an error keeps its line, and fails the promise', async () => {
  const source = `import {\n  one,\n} from "${OTHER}";\nexport {\n  one,\n};\nawait 0;\nthrow new Error("no");`;
  const module = await load(removeTopLevelAwait(source));
  const error = await module[FINISHED_EXPORT].catch((error) => error);
  expect(error.stack).toMatch(/^Error: no\n.*:8:7/);
});
