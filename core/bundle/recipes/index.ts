/** Finds which bundler a project uses, and what it asks of it. */
import { PAGE, textOf, type Files } from '../../files.ts';
import { dependenciesOf, readPackageJson } from '../../npm/package-json.ts';
import { folderOf, nameOf } from '../../project/path.ts';
import { valueAt } from '../../toml.ts';
import { isRecord } from '../../work/fields.ts';
import { listOf, pathIn, PROJECT, readConfig } from '../config.ts';
import { emptyPage, Html } from '../html.ts';
import type { Job } from '../job.ts';
import { ancestorsOf, stemOf } from '../paths.ts';
import { spanOf } from '../report.ts';
import { defineAll, envOf, fillEnv } from './env.ts';
import type { Entry, Recipe } from './recipe.ts';
import { viteRecipe } from './vite.ts';
import { webpackRecipe } from './webpack.ts';

/** These make a page by running code of their own. */
const FRAMEWORKS = {
  next: 'Next.js',
  nuxt: 'Nuxt',
  '@sveltejs/kit': 'SvelteKit',
  '@angular/core': 'Angular',
  astro: 'Astro',
  gatsby: 'Gatsby',
};

/** Those that the scripts of this folder's package.json name, as in `webpack --config build/dev.js`. */
function namedConfigs(files: Files, folder: string, tool: string): string[] {
  const commands = Object.values(readPackageJson(files, folder).scripts ?? {}).join('\n');
  const named = new RegExp(`\\b(?:${tool})\\b[^\\n&|;]* (?:--config|-c)[ ="']+([\\w./-]+)`, 'g');
  return [...commands.matchAll(named)]
    .map(([, path]) => pathIn(folder, path) ?? '')
    .filter((path) => path in files);
}

/** `webpack.config.js` before `webpack.dev.js`, and that before the others. */
function configIn(files: Files, folder: string, tool: string): string | undefined {
  const pattern = new RegExp(`^(${tool})\\.[\\w.-]*\\b[cm]?[jt]s$`);
  const rank = (path: string): number =>
    /\.config\.\w+$/.test(path) ? 0 : /dev/.test(path) ? 1 : 2;
  const beside = Object.keys(files).filter(
    (path) => folderOf(path) === folder && pattern.test(nameOf(path)),
  );
  return [...beside, ...namedConfigs(files, folder, tool)].sort((a, b) => rank(a) - rank(b))[0];
}

function rollupEntries(configs: unknown, folder: string): Entry[] {
  return listOf(configs).flatMap((config) => {
    const input = valueAt(config, ['input']);
    const file = valueAt(listOf(valueAt(config, ['output']))[0], ['file']);
    const named = isRecord(input)
      ? Object.entries(input)
      : listOf(input).map((path) => [stemOf(String(path)), path] as const);
    return named.map(([name, path]) => ({
      imports: [PROJECT + pathIn(folder, path)],
      output: typeof file === 'string' ? nameOf(file) : `${name}.js`,
    }));
  });
}

/** From a script of package.json, such as `esbuild src/main.ts --bundle --outfile=www/app.js`. */
function esbuildEntries(scripts: unknown, folder: string): Entry[] {
  const commands = Object.values(scripts ?? {}).join('\n');
  const command = /\besbuild [^\n&|;]*--bundle[^\n&|;]*/.exec(commands)?.[0] ?? '';
  const file = /--outfile=["']?([^\s"']+)/.exec(command)?.[1];
  return (command.match(/(?<=\s)[\w.][\w./-]*\.[jt]sx?\b/g) ?? []).map((path) => ({
    imports: [PROJECT + pathIn(folder, path)],
    output: file ? nameOf(file) : `${stemOf(path)}.js`,
  }));
}

function createReactApp({ files, tools }: Job, root: string): Recipe {
  const env = { ...envOf(files, root, 'REACT_APP_'), PUBLIC_URL: tools.isPublished ? '.' : '' };
  const page = `${root}public/${PAGE}`;
  return {
    root,
    html: new Html(page, fillEnv(textOf(files[page]) ?? emptyPage('React App'), env)),
    entries: [{ imports: ['./src/index'], inject: true }],
    define: defineAll('process.env.', env),
  };
}

function vueCli({ files, tools, crate }: Job, root: string): Recipe {
  const env = { ...envOf(files, root, 'VUE_APP_'), BASE_URL: tools.isPublished ? './' : '/' };
  const page = `${root}public/${PAGE}`;
  const template = textOf(files[page]) ?? emptyPage(crate.name, '<div id="app"></div>');
  const fill = (_: string, name: string): string =>
    name.endsWith('.title') ? crate.name : String(valueAt(env, [name]) ?? '');
  return {
    root,
    html: new Html(page, template.replace(/<%=\s*([\w.]+)\s*%>/g, fill)),
    entries: [{ imports: ['./src/main'], inject: true }],
    aliases: [['@', `${PROJECT}${root}src`]],
    define: defineAll('process.env.', env),
  };
}

async function recipeIn(job: Job, root: string, html?: Html): Promise<Recipe | undefined> {
  const { files, report } = job;
  const manifest = readPackageJson(files, root);
  const uses = (name: string): boolean => name in dependenciesOf(manifest);
  const read = async (config?: string): Promise<unknown> =>
    config && readConfig(files, config, root);
  const blank = (): Html => html ?? new Html(root + PAGE, emptyPage(job.crate.name));

  for (const [name, title] of Object.entries(FRAMEWORKS)) {
    if (!uses(name)) continue;
    const path = `${root}package.json`;
    report.error(
      `this page is made by ${title}, which does not run here. Add a plain index.html that imports the crate’s package, or run the project with its own tools`,
      spanOf(path, files[path] ?? '', `"${name}"`),
    );
    return { root, html: blank() };
  }
  if (uses('react-scripts')) return createReactApp(job, root);
  if (uses('@vue/cli-service')) return vueCli(job, root);

  const [vite, webpack, rollup] = ['vite', 'webpack|rspack', 'rollup'].map((tool) =>
    configIn(files, root, tool),
  );
  if (html && (vite || (uses('vite') && !webpack)))
    return { config: vite, ...viteRecipe(job, root, await read(vite), html) };
  if (
    webpack ||
    (uses('webpack') &&
      Object.keys(files).some((path) => /^src\/index\.[jt]s$/.test(path.slice(root.length))))
  )
    return { config: webpack, ...webpackRecipe(job, root, (await read(webpack)) || {}, html) };
  if (html && (uses('parcel') || uses('parcel-bundler')))
    return { root, html, fromHtml: true, plainScriptsToo: true, copies: [[`${root}static/`, '']] };

  const entries = rollup
    ? rollupEntries(await read(rollup), root)
    : esbuildEntries(manifest.scripts, root);
  if (!rollup && entries.length === 0) return undefined;
  const config = rollup ?? `${root}package.json`;
  return {
    config,
    root,
    html: blank(),
    entries: entries.map((one) => ({ ...one, inject: !html })),
  };
}

/** `isNeeded`: the page cannot run as it is, so it is bundled even if no bundler is named. */
export async function recipeOf(
  job: Job,
  html: Html | undefined,
  isNeeded: boolean,
): Promise<Recipe | undefined> {
  const { page, pageRoot } = job.layout;
  const folders = ancestorsOf(page === undefined ? pageRoot : folderOf(page));
  const home = folders.find((folder) => `${folder}package.json` in job.files);
  // A tool runs where package.json is, wherever the configuration that it is given lies.
  const named =
    home === undefined ? [] : namedConfigs(job.files, home, 'vite|webpack|rspack|rollup');
  for (const folder of folders) {
    if (folder !== home && named.some((path) => folderOf(path) === folder)) continue;
    const recipe = await recipeIn(job, folder, html);
    if (recipe) return recipe;
    if (folder === home) break;
  }
  if (!html || !isNeeded) return undefined;
  const hasPackageJson = `${pageRoot}package.json` in job.files;
  return {
    ...viteRecipe(job, folderOf(html.path), {}, html),
    plainScriptsToo: hasPackageJson,
  };
}
