import { expect, test } from 'vitest';
import { wabt } from '../../../core/page/wat.ts';
import { readModule } from './module.ts';
import { readableName } from './names.ts';
import { byFunction, bySection, sizesOf } from './sizes.ts';
import { functionText } from './text.ts';

async function build(functions, named = true) {
  const source = `(module (import "a" "memory" (memory 1 2)) (import "a" "g" (global i32))
    (import "a" "__wbg_log_0123456789abcdef" (func $crate::log::__wbg_log_0123456789abcdef::h0123456789abcdef))
    ${functions})`;
  const parsed = (await wabt()).parseWat('a.wat', source);
  return readModule(parsed.toBinary({ write_debug_names: named }).buffer);
}

const TWO = `(func $first (export "run") (param i32) (result i32) call 0 call $last local.get 0) (func $last nop)`;

test('functions are numbered after the imports, and named as well as they can be', async () => {
  const names = async (named) => (await build(TWO, named)).functions.map(({ name }) => name);
  expect(await names(true)).toEqual(['crate::log', 'first', 'last']);
  expect(await names(false)).toEqual(['log', 'run', 'function 2']);
});

test('Rust names lose their hashes', () => {
  expect(readableName('<u32 as core[c5930c85a12de822]::fmt::Display>::fmt')).toBe(
    '<u32 as core::fmt::Display>::fmt',
  );
  expect(
    readableName(
      'web_sys::features::gen_Window::Window::alert::__wbg_alert_50e6a3f8dc80bbca::h23e492103356b054',
    ),
  ).toBe('web_sys::Window::alert');
});

test.each([
  ['_ZN6pebble4main17h24f45ad14c689dc0E', 'pebble::main'],
  [
    '_ZN3std2rt10lang_start28_$u7b$$u7b$closure$u7d$$u7d$17h8e57c5fd21d7a6faE',
    'std::rt::lang_start::{{closure}}',
  ],
  ['_RNCNvNtCset5xJoy1xWQ_3std5alloc8rust_oom0B5_', 'std::alloc::rust_oom::{closure}'],
  ['_RNvXs1i_NtCsdHhIpgkcIfN_4core3fmtReNtB6_7Display3fmtB8_', '<&str as core::fmt::Display>::fmt'],
  [
    '_RNvMs5_NtNtNtCset5xJoy1xWQ_3std4sync6poison5mutexINtB5_5MutexINtNtCsi9YzqDQQz2q_5alloc3vec3VechEE4lockBb_',
    '<std::sync::poison::mutex::Mutex>::lock',
  ],
  ['_RNvB_1a', '_RNvB_1a'],
  ['_Reset', '_Reset'],
])('the symbol %s reads as %s', (symbol, name) => expect(readableName(symbol)).toBe(name));

test('one function is shown as text, with the names of what it calls', async () => {
  const module = await build(TWO);
  expect(await functionText(module, 1)).toBe(
    '(func $first (param i32) (result i32)\n  call $crate::log\n  call $last\n  local.get 0)',
  );
  expect(await functionText(module, 2)).toBe('(func $last\n  nop)');
});

test('the sections add up to the file, and changes are measured by name', async () => {
  const [before, after] = [await build(TWO), await build('(func $new) (func $last nop nop nop)')];
  const total = sizesOf(bySection, after).reduce((sum, { bytes }) => sum + bytes, 8);
  expect(total).toBe(after.bytes.length);
  expect(sizesOf(byFunction, after, before)).toEqual([
    { name: 'last', bytes: 5, change: 2 },
    { name: 'new', bytes: 2, change: 2 },
    { name: 'first', bytes: 0, change: -8 },
  ]);
});

test('a broken module is refused with the reason', async () => {
  const { bytes } = await build(TWO);
  expect(() => readModule(bytes.subarray(0, -3))).toThrow('ends too soon');
  expect(() => readModule(new TextEncoder().encode('<!doctype html>'))).toThrow(
    'not a WebAssembly module',
  );
});
