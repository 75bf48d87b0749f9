/** Pages that need a bundler. What it writes lies in one folder with the page, as in a `dist/`. */
import { contentOf, PAGE, type Files } from '../files.ts';
import type { Served } from '../page/prepare.ts';
import { folderOf, nameOf } from '../project/path.ts';
import { PROJECT } from './config.ts';
import { bundle, type Start } from './esbuild/bundle.ts';
import { workerStarter } from './esbuild/modules.ts';
import { isModule, isStyleSheet, moduleTag, styleTag, type Tag } from './html.ts';
import type { Job } from './job.ts';
import { follow, isOutside, stemOf, under, urlFrom } from './paths.ts';
import type { Entry, Recipe } from './recipes/recipe.ts';
import { spanOf } from './report.ts';
import type { Draft } from './types.ts';

/** What only a tool reads. */
const NOT_SERVED =
  /^(dist|build)\/|(^|\/)(\.|node_modules\/|(package(-lock)?|[jt]sconfig.*)\.json$|[\w-]+\.config\.\w+$)|\.(rs|toml|lock|[jt]sx|[cm]?ts|s[ac]ss|ejs)$/;

/** A development server also serves the files that lie around the page, and pages rely on that. */
function staticFiles(files: Files, { root, html, copies = [], fromHtml }: Recipe): Served {
  // Vite serves `public/` only at the root.
  const moved = fromHtml ? copies.map(([from]) => from.slice(root.length)).filter(Boolean) : [];
  const around = [root, folderOf(html.path)]
    .flatMap((folder) => under(files, folder))
    .filter(([path]) => !NOT_SERVED.test(path) && !moved.some((folder) => path.startsWith(folder)));
  const copied = copies.flatMap(([from, to]): [string, string][] =>
    from in files
      ? [[to, files[from] ?? '']]
      : under(files, from).map(([path, file]) => [to + path, file]),
  );
  return Object.fromEntries([...around, ...copied].map(([path, file]) => [path, contentOf(file)]));
}

const importAll = (specifiers: string[]): string =>
  specifiers.map((one) => `import ${JSON.stringify(one)};\n`).join('');

/** The page's own scripts and style sheets that go through the bundler. */
function startsInHtml({ files, report }: Job, recipe: Recipe, served: Served): Map<Tag, Start> {
  const { html, root } = recipe;
  const starts = new Map<Tag, Start>();
  const isCopied = (url: string): boolean => follow(url, '') in served;
  for (const tag of [...html.scripts, ...html.tags.filter(isStyleSheet)]) {
    const url = tag.attributes[tag.name === 'link' ? 'href' : 'src'];
    if (tag.name === 'script' && !isModule(tag) && !(recipe.plainScriptsToo && url)) continue;
    if (url === undefined) {
      // Blanking all before it keeps the script's lines and columns.
      const code = html.source.slice(0, tag.textStart).replace(/[^\n]/g, ' ') + tag.text;
      starts.set(tag, { name: 'page', from: html.path, code });
    } else if (!isOutside(url)) {
      const path = follow(url, folderOf(html.path), root);
      if (path in files) {
        starts.set(tag, { name: stemOf(path), from: html.path, code: importAll([PROJECT + path]) });
      } else if (!isCopied(url) && tag.name === 'script') {
        // TypeScript may be named by its JavaScript, so the bundler decides whether it is missing.
        const isTypeScript = path.replace(/js$/, 'ts') in files;
        if (isTypeScript)
          starts.set(tag, {
            name: stemOf(path),
            from: html.path,
            code: importAll([PROJECT + path]),
          });
        else report.error(`the project has no file ${path}`, html.spanOf(tag));
      }
    }
  }
  return starts;
}

/** The `<script>` that loads each entry. Where no name matches, one that names no file must be it. */
function tagsOfEntries(
  { html, entries = [] }: Recipe,
  served: Served,
): Map<Entry, Tag | undefined> {
  const own = html.scripts.filter(({ attributes: { src } }) => src && !isOutside(src));
  const pathOf = (tag: Tag): string => follow(tag.attributes.src ?? '', '');
  const named = entries.map(({ output = '' }) =>
    own.find((tag) => nameOf(pathOf(tag)) === nameOf(output)),
  );
  if (!named.some(Boolean)) named[0] = own.find((tag) => !(pathOf(tag) in served));
  return new Map(entries.map((entry, at) => [entry, named[at]]));
}

export async function bundledPage(job: Job, recipe: Recipe): Promise<Draft> {
  const { files, report } = job;
  const { html, root, base, anyPrefix, config = html.path } = recipe;
  const served = staticFiles(files, recipe);
  const draft: Draft = { served, page: PAGE, root: '', base, anyPrefix };
  const inHtml = recipe.fromHtml ? startsInHtml(job, recipe, served) : new Map<Tag, Start>();
  const entries = [...tagsOfEntries(recipe, served)].map(([entry, tag]) => {
    const name = stemOf(entry.output?.replace(/\[.*?\]/g, '') ?? 'main');
    const start: Start = {
      name,
      from: root + nameOf(config),
      code: importAll(entry.imports),
      blame: config,
    };
    return { ...entry, tag, start };
  });
  if (recipe.entries?.every(({ imports }) => imports.length === 0)) {
    report.error(
      'the entry could not be read here, as this file is never run. Write it as plain text, as in entry: "./index.js"',
      spanOf(config, files[config] ?? '', 'entry'),
    );
  }
  const starts = [...inHtml.values(), ...entries.map(({ start }) => start)];
  if (starts.length === 0) return { ...draft, served: { ...served, [PAGE]: html.source } };

  const { outputs, written, inputs, ...made } = await bundle(job, recipe, starts);
  // A bundler leaves out the sources that it has read. A page with none may still load them itself.
  for (const path of recipe.config === undefined ? [] : inputs) {
    const copies = [root, folderOf(html.path)].map((folder) => path.slice(folder.length));
    for (const copy of copies)
      if (/\.[cm]?js$/.test(copy) && served[copy] === files[path])
        Reflect.deleteProperty(served, copy);
  }
  Object.assign(served, written);
  const tagsFor = (start: Start, withScript = true): string => {
    const { script, style } = outputs.get(start) ?? {};
    return (style ? styleTag(style) : '') + (script && withScript ? moduleTag(script) : '');
  };
  for (const [tag, start] of inHtml) html.replace(tag, tagsFor(start, tag.name === 'script'));
  const isLoaded = entries.some(({ tag, inject }) => tag ?? inject);
  for (const [at, { tag, inject, output, start }] of entries.entries()) {
    const script = outputs.get(start)?.script;
    if (tag) html.replace(tag, tagsFor(start));
    else if (inject || (!isLoaded && at === 0 && !html.scripts.some(isModule)))
      html.append('head', tagsFor(start));
    else if (script && output) {
      // No tag loads this entry, so a script does, by its name: as a worker, or by an import.
      const path = follow(output, '');
      served[path] = workerStarter(urlFrom(path, script));
    }
  }
  // A style sheet that the project's own tool would extract from the scripts is linked already.
  for (const tag of recipe.entries ? html.tags.filter(isStyleSheet) : []) {
    const { href = '' } = tag.attributes;
    const isExtracted = entries.some(({ start }) => outputs.get(start)?.style);
    if (isExtracted && !isOutside(href) && !(follow(href, '') in served)) html.replace(tag, '');
  }
  served[PAGE] = html.toString();
  return { ...draft, ...made };
}
