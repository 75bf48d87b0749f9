import { expect, test } from 'vitest';
import { assemble } from '../page/wat.ts';
import { GUARD_FUNCTION, GUARD_TABLE } from './names.ts';
import { guardScript } from './script.ts';
import { guardWasm } from './wasm.ts';

function stopAfter(calls) {
  return () => {
    if (calls-- === 0) throw new Error('stopped');
  };
}

async function instantiate(wat, guard) {
  const env = { base: 5, table: new WebAssembly.Table({ element: 'anyfunc', initial: 1 }) };
  const { exports } = (
    await WebAssembly.instantiate(guardWasm(await assemble('a.wat', wat)), { env })
  ).instance;
  const wrapper = await assemble('b.wat', '(module (func (export "f") (import "a" "f")))');
  exports[GUARD_TABLE].set(
    0,
    (await WebAssembly.instantiate(wrapper, { a: { f: guard } })).instance.exports.f,
  );
  return exports;
}

test('a guarded module gives the same answers, and its endless work can be stopped', async () => {
  // The constants hold the byte of `loop`, which must not be taken for one.
  const wat = `(module
    (import "env" "base" (global $base i32)) (import "env" "table" (table 1 funcref)) (memory 1)
    (func (export "sum") (param $n i32) (result i32) (local $total i32)
      (drop (i8x16.extract_lane_u 3 (v128.const i8x16 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3 3)))
      (drop (f32.const 0x1.060606p-121)) (drop (i32.load offset=3 (i32.const 3)))
      (loop $again
        (local.set $total (i32.add (local.get $total) (local.get $n)))
        (br_if $again (local.tee $n (i32.sub (local.get $n) (i32.const 1)))))
      (i32.add (local.get $total) (global.get $base)))
    (func (export "spin") (loop (br 0)))
    (func $tree (export "tree") (param i32)
      (if (local.get 0) (then (call $tree (i32.sub (local.get 0) (i32.const 1))) (call $tree (i32.sub (local.get 0) (i32.const 1)))))))`;
  expect((await instantiate(wat, stopAfter(100))).sum(10_000)).toBe(50_005_005);
  expect((await instantiate(wat, stopAfter(100))).spin).toThrow('stopped');
  const { tree } = await instantiate(wat, stopAfter(100));
  expect(() => tree(100)).toThrow('stopped');
});

const runGuarded = (source) =>
  new Function(GUARD_FUNCTION, `return eval(${JSON.stringify(guardScript(source))})`)(
    stopAfter(1000),
  );

test.each([
  'while (true);',
  'for (;;) try { throw 1 } catch {}',
  'do continue; while (1)',
  'const f = (n) => n && f(n - 1) + f(n - 1); f(99)',
  'function f(n) { if (n) { f(n - 1); f(n - 1) } } f(99)',
])('%s is stopped', (source) => expect(() => runGuarded(source)).toThrow('stopped'));

test.each([
  ['let n = 0; a: for (const x of [1, 2]) for (const y in [1, 2]) { n++; continue a }\nn', 2],
  ['((a) => (b) => ({ sum: a + b }))(1)(2).sum', 3],
  ['(function () { "use strict"\n return this })()', undefined],
  ['let n = 0; do n++\nwhile (n < 3); n', 3],
])('%j means what it did', (source, result) => {
  expect(runGuarded(source)).toBe(result);
  expect(guardScript(source).split('\n')).toHaveLength(source.split('\n').length);
});
