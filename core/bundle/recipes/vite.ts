import { PAGE, textOf } from '../../files.ts';
import { valueAt } from '../../toml.ts';
import { pathIn } from '../config.ts';
import { Html } from '../html.ts';
import type { Job } from '../job.ts';
import { asFolder } from '../paths.ts';
import { aliasesOf, defineAll, defineCode, envOf, fillEnv } from './env.ts';
import type { Recipe } from './recipe.ts';

export function viteRecipe(
  { files, tools }: Job,
  folder: string,
  config: unknown,
  chosen: Html,
): Recipe {
  const setting = (...path: string[]): unknown => valueAt(config, path);
  const root = asFolder(pathIn(folder, setting('root')) ?? folder);
  const publicFolder = asFolder(pathIn(root, setting('publicDir') ?? 'public') ?? `${root}public`);
  const isOutput = chosen.path.startsWith(publicFolder) || chosen.path.startsWith(`${root}dist/`);
  const page = isOutput && root + PAGE in files ? root + PAGE : chosen.path;
  const base = /^\/[^/].*/.exec(String(setting('base')))?.[0].replace(/\/?$/, '/');
  // A router needs a path from the root.
  const BASE_URL = tools.isPublished ? './' : (base ?? '/');
  const env = {
    ...envOf(files, asFolder(pathIn(root, setting('envDir')) ?? root), 'VITE_'),
    ...{ MODE: 'production', PROD: true, DEV: false, SSR: false, BASE_URL },
  };
  return {
    root,
    html: new Html(page, fillEnv(textOf(files[page]) ?? '', env)),
    fromHtml: true,
    copies: [[publicFolder, '']],
    aliases: aliasesOf(setting('resolve', 'alias')),
    define: { ...defineAll('import.meta.', { env }), ...defineCode(setting('define')) },
    base,
  };
}
