import { expect, test, vi } from 'vitest';
import { GUEST, RustcMemory } from './rustc-memory.ts';

test('memory that the engine refuses is told apart from our own limit', () => {
  const rustc = new RustcMemory();
  rustc.emptyHeap(1e6);
  expect([rustc.growHeap(2e6), rustc.exhausted]).toEqual([-1, 'memory']);

  rustc.emptyHeap(1e8);
  vi.spyOn(rustc.memory, 'grow').mockImplementation(() => {
    throw new RangeError('Out of memory');
  });
  expect([rustc.growHeap(5e7), rustc.exhausted]).toEqual([-1, 'device-memory']);
});

test('a guest starts on zeros, and an absent page is still absent after it, even if it traps', () => {
  const rustc = new RustcMemory();
  rustc.keep('core', [new Uint8Array(1024).fill(7), undefined, Uint8Array.of(9)]);
  const bytes = () => Buffer.from(rustc.memory.buffer);
  const before = Buffer.from(bytes().subarray(2 ** 24));
  const guest = (heapPage) => {
    expect(bytes().subarray(GUEST.stackBytes, GUEST.end).includes(1)).toBe(false);
    expect(heapPage * 65_536).toBeGreaterThan(GUEST.end + 2048);
    bytes().fill(1, 0, GUEST.end);
    throw new Error('trap');
  };
  for (let run = 0; run < 2; run++) expect(() => rustc.lend(guest)).toThrow('trap');
  expect(
    bytes()
      .subarray(2 ** 24)
      .equals(before),
  ).toBe(true);
});
