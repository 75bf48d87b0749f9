/** Puts a page's TypeScript where `tsc` would write it, when `tsconfig.json` has an `outDir`. */
import { textOf, type Files } from '../files.ts';
import type { Served } from '../page/prepare.ts';
import { folderOf, nameOf } from '../project/path.ts';
import { valueAt } from '../toml.ts';
import { pathIn, readLooseJson } from './config.ts';
import { ancestorsOf, asFolder } from './paths.ts';

/** `served` has each TypeScript file's JavaScript beside it. */
export async function tscOutput(files: Files, served: Served): Promise<Served> {
  const output: Served = {};
  for (const config of Object.keys(files).filter((path) => nameOf(path) === 'tsconfig.json')) {
    const folder = folderOf(config);
    const options = valueAt(await readLooseJson(textOf(files[config]) ?? '{}'), [
      'compilerOptions',
    ]);
    const [out, named] = ['outDir', 'rootDir'].map((name) =>
      pathIn(folder, valueAt(options, [name])),
    );
    if (out === undefined) continue;
    const sources = Object.keys(files).filter(
      (path) => path.startsWith(folder) && /(?<!\.(d|config))\.ts$/.test(path),
    );
    // With no `rootDir`, it is the deepest folder that holds them all.
    const holdsAll = (one: string): boolean => sources.every((path) => path.startsWith(one));
    const root =
      named === undefined
        ? (ancestorsOf(folderOf(sources[0] ?? '')).find(holdsAll) ?? '')
        : asFolder(named);
    for (const path of sources.filter((one) => one.startsWith(root))) {
      const script = path.replace(/ts$/, 'js');
      output[asFolder(out) + script.slice(root.length)] = served[script] ?? '';
    }
  }
  return output;
}
