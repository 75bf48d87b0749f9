import { expect, test } from 'vitest';
import { assemble } from './wat.ts';

test('an error names its file and place, whatever the length of the name', async () => {
  for (let length = 1; length <= 32; length++) {
    const file = `${'a'.repeat(length)}.wat`;
    const error = await assemble(file, '(module\n  (func (result i32) f64.const 1))');
    expect(error.rendered.split(': error')[0]).toBe(`${file}:2:22`);
  }
});
