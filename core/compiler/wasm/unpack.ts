/** Turns a part's downloaded bytes into what a runner is sent. */
import type { Bytes } from '../../fetch/read.ts';
import type { Content } from './job.ts';
import { moduleFrom, readTiers } from './tiers.ts';

export interface PackedPart {
  /** A list has one entry for each tier. */
  bytes: Bytes | Bytes[];
  isModule: boolean;
}

export type Unpack = (part: PackedPart) => Promise<Content>;

export const unpackWith =
  (decompress: (bytes: Bytes) => Promise<Bytes>): Unpack =>
  async ({ bytes, isModule }) => {
    if (!Array.isArray(bytes))
      return isModule ? WebAssembly.compile(await decompress(bytes)) : decompress(bytes);
    const tiers = await Promise.all(bytes.map((tier) => decompress(tier)));
    return isModule ? WebAssembly.compile(moduleFrom(readTiers(tiers))) : tiers;
  };
