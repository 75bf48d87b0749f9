import { expect, test, vi } from 'vitest';
import { checksum } from './index-format.ts';
import { Parts } from './parts.ts';
import { unpackWith } from './unpack.ts';

/** A site with one part of two chunks, and a store that outlasts each `Parts`. */
function site() {
  const files = new Map();
  const chunk = (file, text) => {
    const bytes = new TextEncoder().encode(text);
    files.set(file, bytes);
    return { file, bytes: bytes.length, checksum: checksum(bytes) };
  };
  const table = [chunk('table', JSON.stringify({ data: [chunk('a', '[1,'), chunk('b', '2]')] }))];
  const stored = new Map();
  const download = vi.fn(async ({ file }) => files.get(file));
  const store = {
    keys: async () => [...stored.keys()],
    get: async (file) => stored.get(file),
    set: async (file, bytes) => void stored.set(file, bytes),
  };
  const source = { index: { table }, download, store, unpack: unpackWith(async (bytes) => bytes) };
  const fetched = () => download.mock.calls.map(([{ file }]) => file);
  return {
    visit: (onProgress) => new Parts(source, onProgress),
    source,
    download,
    files,
    stored,
    fetched,
  };
}

test('each chunk is downloaded once, however many visits and callers want it', async () => {
  const { visit, fetched } = site();
  const first = visit();
  expect(await first.missingBytes(['data'])).toBe(5);
  await Promise.all([first.load('data'), first.save(['data'])]);
  expect(await visit().json('data')).toEqual([1, 2]);
  expect(await visit().missingBytes(['data'])).toBe(0);
  expect(fetched()).toEqual(['table', 'a', 'b']);
});

test('a broken download goes on from the chunk that it lost', async () => {
  const { visit, download, files, fetched } = site();
  const onProgress = vi.fn();
  const parts = visit(onProgress);
  download.mockImplementation(async ({ file }) =>
    file === 'b' ? Promise.reject(new Error('cut')) : files.get(file),
  );
  await expect(parts.load('data')).rejects.toThrow('cut');
  download.mockImplementation(async ({ file }) => files.get(file));
  expect(await parts.json('data')).toEqual([1, 2]);
  expect(fetched()).toEqual(['table', 'a', 'b', 'b']);
  expect(onProgress).toHaveBeenLastCalledWith();
});

test('a damaged chunk is never used or kept, whether it came from the store or the site', async () => {
  const { visit, files, stored } = site();
  const [good, bad] = [files.get('b'), new TextEncoder().encode('3]')];
  files.set('b', bad);
  await expect(visit().load('data')).rejects.toThrow(/arrived damaged/);
  expect(stored.has('b')).toBe(false);

  files.set('b', good);
  stored.set('b', bad);
  expect(await visit().json('data')).toEqual([1, 2]);
  expect(stored.get('b')).toEqual(good);
});

test('unpacked data is not held, and a want of memory is named', async () => {
  const { visit, source } = site();
  const parts = visit();
  expect(await parts.load('data')).not.toBe(await parts.load('data'));
  source.unpack = () => Promise.reject(new RangeError('Array buffer allocation failed'));
  await expect(parts.load('data')).rejects.toThrow('this device refused the compiler more memory');
});
