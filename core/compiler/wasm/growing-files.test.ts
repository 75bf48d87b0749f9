import { File, OpenFile, PreopenDirectory, wasi } from '@bjorn3/browser_wasi_shim';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { GrowingFolder, trimmed } from './growing-files.ts';

const open = (folder: PreopenDirectory, fdFlags = 0) =>
  folder.path_open(0, 'file', wasi.OFLAGS_CREAT, 0n, 0n, fdFlags).fd_obj as OpenFile;

test('many small writes copy the file only a few times, and leave no spare room', () => {
  const opened = open(new GrowingFolder('/', new Map()));
  const buffers = new Set();
  for (let count = 0; count < 10_000; count++) {
    opened.fd_write(Uint8Array.of(count));
    buffers.add(opened.file.data.buffer);
  }
  opened.fd_close();
  expect(buffers.size).toBeLessThan(20);
  expect(trimmed({ file: opened.file.data }).file.buffer.byteLength).toBe(10_000);
});

test('a file that is part of a larger buffer does not grow into the rest', () => {
  const shared = Uint8Array.of(1, 2, 3, 4);
  const file = Object.assign(new File([]), { data: shared.subarray(0, 2) });
  const folder = new GrowingFolder('/', new Map([['file', file]]));
  open(folder, wasi.FDFLAGS_APPEND).fd_write(Uint8Array.of(9));
  expect([...file.data]).toEqual([1, 2, 9]);
  expect([...shared]).toEqual([1, 2, 3, 4]);
});

test('whatever two descriptors do, the file holds what the shim’s own would', () => {
  const action = fc.record({
    who: fc.nat(1),
    does: fc.constantFrom('write', 'write', 'read', 'writeAt', 'seek', 'resize', 'reopen'),
    at: fc.bigInt(0n, 60n),
    bytes: fc.uint8Array({ min: 1, maxLength: 12 }),
  });
  const property = fc.property(fc.array(action, { minLength: 20 }), (actions) => {
    const [ours, theirs] = [GrowingFolder, PreopenDirectory].map((Folder) => {
      const folder = new Folder('/', new Map());
      const opened = [open(folder), open(folder)];
      return actions.map(({ who, does, at, bytes }) => {
        const one = opened[who];
        if (does === 'write') one.fd_write(bytes);
        if (does === 'read') return [...one.fd_read(bytes.length).data];
        if (does === 'writeAt') one.fd_pwrite(bytes, at);
        if (does === 'seek') one.fd_seek(at, wasi.WHENCE_SET);
        if (does === 'resize') one.fd_filestat_set_size(at);
        if (does === 'reopen') {
          one.fd_close();
          opened[who] = open(folder, wasi.FDFLAGS_APPEND);
        }
        return [...one.file.data];
      });
    });
    expect(ours).toEqual(theirs);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
