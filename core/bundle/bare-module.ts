/** Puts the module of a crate with no wasm-bindgen where its page fetches it. */
import type { Served } from '../page/prepare.ts';
import { folderOf } from '../project/path.ts';
import type { CratePackage } from './crate-package.ts';
import { follow } from './paths.ts';
import { referencesIn } from './references.ts';
import type { Report } from './report.ts';
import type { Address } from './types.ts';

/** `served` has the built module, at `wasm`. */
export function withBareModule(
  served: Served,
  wasm: string,
  { page, root }: Address,
  crate: CratePackage,
  report: Report,
): Served {
  const named = Object.entries(served).flatMap(([file, text]) =>
    referencesIn(file, text).flatMap(({ url }) => (url.endsWith('.wasm') ? { file, url } : [])),
  );
  // A build script often copies the module under another name. A copy that was committed is old.
  const isOnly = new Set(named.map(({ url }) => url.replace(/.*\//, ''))).size === 1;
  const placed = { ...served };
  for (const { file, url } of named.filter(({ url }) => isOnly || crate.isNamed(url))) {
    // A download is relative to the page, and a `new URL` to the file that has it.
    for (const from of [page, file]) placed[follow(url, folderOf(from), root)] = served[wasm] ?? '';
    if (!crate.isNamed(url))
      report.note(`The page loads \`${url}\`, which is taken to be the crate \`${crate.name}\`.`);
  }
  return placed;
}
