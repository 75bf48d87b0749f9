import { build } from 'esbuild';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { ROOT } from '../paths.ts';

/**
 * Writes the host as plain JavaScript to `lib/` in `folder`, and returns the packages that it
 * imports as it loads. Every chunk lies directly in `lib/`, which is how `paths.ts` finds the root.
 */
export async function bundleHost(folder: string): Promise<string[]> {
  const outdir = join(folder, 'lib');
  await rm(outdir, { recursive: true, force: true });
  const { metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: ['host/cli.ts'],
    bundle: true,
    format: 'esm',
    metafile: true,
    outdir,
    packages: 'external',
    platform: 'node',
    splitting: true,
    target: 'node20',
    tsconfigRaw: {},
  });
  const names = Object.values(metafile.outputs)
    .flatMap(({ imports }) => imports)
    .filter(({ external, kind }) => external && kind === 'import-statement')
    .flatMap(({ path }) => /^(?!node:)(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []);
  return [...new Set(names)].sort();
}
