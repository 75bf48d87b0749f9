/** Packs the large parts in tiers, so that a learner downloads only what their programs use. */
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { brotliDecompress } from 'node:zlib';
import { PARTS, type Part, type PartTable } from '../../../core/compiler/wasm/index-format.ts';
import { Parts } from '../../../core/compiler/wasm/parts.ts';
import { unpackWith } from '../../../core/compiler/wasm/unpack.ts';
import { task } from '../../system/progress.ts';
import { blocksOf, inTiers } from './blocks.ts';
import type { Contents } from './libraries.ts';
import { pack, packAll, PACKED_FILES } from './pack.ts';
import { profile } from './profile.ts';
import type { Sample } from './samples.ts';

const TOOLS: string[] = [PARTS.rustc, PARTS.llvm];
const LEAST_METADATA_BYTES = 1_000_000;

export const isForTiers = (part: string, { length }: Uint8Array): boolean =>
  TOOLS.includes(part) || (part.endsWith('.metadata') && length >= LEAST_METADATA_BYTES);

const download = ({ file }: Part[number]): Promise<Buffer<ArrayBuffer>> =>
  readFile(join(PACKED_FILES, file));
const decompress = promisify(brotliDecompress);

/** Gives the new entries for `names`, which `table` has whole. */
export async function packInTiers(
  table: PartTable,
  names: string[],
  samples: Sample[][],
  qualityOf: (tier: number) => number,
): Promise<PartTable> {
  const watched = new Map<string, Uint8Array[]>();
  for (const name of names) {
    const chunks = await Promise.all((table[name] ?? []).map(download));
    watched.set(name, blocksOf(name, await decompress(Buffer.concat(chunks))));
  }
  const index = { table: await pack(Buffer.from(JSON.stringify(table)), 1) };
  const used = await task('Finding which parts of the compiler are used most', (report) =>
    profile(
      new Parts({ index, download, unpack: unpackWith(decompress) }),
      watched,
      samples,
      report,
    ),
  );

  const contents: Contents = new Map();
  for (const [name, blocks] of watched) {
    const tiers = inTiers(blocks, used.get(name) ?? []);
    for (const [tier, bytes] of tiers.entries()) contents.set(`${tier} ${name}`, bytes);
  }
  const packed = await packAll(contents, (key) => qualityOf(parseInt(key)));
  const chunksOf = (name: string): Part =>
    [...contents.keys()]
      .filter((key) => key.endsWith(` ${name}`))
      .flatMap((key) => (packed[key] ?? []).map((chunk) => ({ ...chunk, tier: parseInt(key) })));
  return Object.fromEntries(names.map((name) => [name, chunksOf(name)]));
}
