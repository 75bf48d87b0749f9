import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { ASSETS } from '../../../core/assets.ts';
import { WasmCompiler } from '../../../core/compiler/wasm/compiler.ts';
import { Parts } from '../../../core/compiler/wasm/parts.ts';
import { unpackWith } from '../../../core/compiler/wasm/unpack.ts';
import { findStep } from '../../../core/course/find.ts';
import { FetchError } from '../../../core/fetch/failure.ts';
import { openWorkspace } from '../../workspace.ts';
import { folderOfChunk } from '../chunks.ts';
import { partsOnDisk, spawner } from '../node-compiler.ts';
import { requirePublished } from '../published.ts';

const { course, assets } = await openWorkspace();
const built = await requirePublished(course);
const spawn = spawner(await assets.load(ASSETS.rustcRunner));
const whole = new WasmCompiler(partsOnDisk(built), spawn);
const chunks = Object.values(await partsOnDisk(built).table()).flat();
const step = findStep(course, 'greet/hello');

/** A compiler that downloads into a store, as a page's does. */
function visit() {
  const stored = new Map();
  const link = { isUp: true };
  const parts = new Parts({
    index: built.index,
    async download({ file }) {
      if (!link.isUp) throw new FetchError(file, 'damaged');
      return readFile(join(folderOfChunk(file), file));
    },
    unpack: unpackWith(async (bytes) => brotliDecompressSync(bytes)),
    store: {
      keys: async () => [...stored.keys()],
      get: async (file) => stored.get(file),
      set: async (file, bytes) => void stored.set(file, bytes),
    },
  });
  const laterTiers = () => chunks.filter(({ file, tier }) => tier > 0 && stored.has(file));
  return { compiler: new WasmCompiler(parts, spawn), link, laterTiers };
}

const withRust = (source) => ({
  ...step.solution,
  'src/lib.rs': `use wasm_bindgen::prelude::*;\n${source}`,
});

const RARE = withRust(`#[wasm_bindgen] pub fn rare(text: &str, n: f32) -> String {
  let address: std::net::Ipv6Addr = text.parse().unwrap();
  let list = std::collections::LinkedList::from([address.segments()[0] as i128 * 3]);
  format!("{list:#x?} {:e} {:?}", n.atanh(), std::time::Duration::from_secs_f32(n))
}`);

test('the first step needs only the first tier', async () => {
  const { compiler, laterTiers } = visit();
  expect(await compiler.compile(step.solution, step)).toEqual(
    await whole.compile(step.solution, step),
  );
  expect(laterTiers()).toEqual([]);
});

test('what is absent is fetched, and the result is that of the whole compiler', async () => {
  const { compiler, laterTiers } = visit();
  const mistakes = [
    'fn f(n: u8) { n.leading_one(); LinkedList::new(); }',
    'trait A { fn f<T>(); } fn g(_: &dyn A) {} const N: u8 = 1 / 0;',
  ];
  for (const files of [RARE, ...mistakes.map(withRust)]) {
    expect(await compiler.compile(files, step)).toEqual(await whole.compile(files, step));
  }
  expect(laterTiers()).not.toEqual([]);
});

test('what cannot be fetched gives no result, and is fetched at the next try', async () => {
  const { compiler, link } = visit();
  await compiler.compile(step.solution, step);
  link.isUp = false;
  await expect(compiler.compile(RARE, step)).rejects.toThrow(FetchError);
  link.isUp = true;
  expect(await compiler.compile(RARE, step)).toMatchObject({ ok: true });
});
