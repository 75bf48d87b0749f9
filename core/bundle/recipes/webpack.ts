/** webpack, and Rspack, whose configuration has the same form. */
import { PAGE, textOf, type Files } from '../../files.ts';
import { folderOf, nameOf } from '../../project/path.ts';
import { valueAt } from '../../toml.ts';
import { isRecord } from '../../work/fields.ts';
import { Imported, listOf, pathIn, PROJECT } from '../config.ts';
import { emptyPage, escapeHtml, Html } from '../html.ts';
import type { Job } from '../job.ts';
import { asFolder, isBare } from '../paths.ts';
import { aliasesOf, defineAll, defineCode } from './env.ts';
import type { Entry, Recipe } from './recipe.ts';

/** The first argument of each use of the plugin whose package or class has this name. */
function pluginOptions(config: unknown, name: RegExp): unknown[] {
  return listOf(valueAt(config, ['plugins'])).flatMap((plugin) =>
    plugin instanceof Imported && name.test(`${plugin.from} ${plugin.name}`)
      ? [plugin.args?.[0] ?? {}]
      : [],
  );
}

function entriesOf(config: unknown, context: string, page?: unknown): Entry[] {
  const entry = valueAt(config, ['entry']) ?? './src';
  const filename = valueAt(config, ['output', 'filename']);
  const listed = (key: string): unknown[] | undefined => {
    const names = valueAt(page, [key]);
    return Array.isArray(names) ? names : undefined;
  };
  return Object.entries(isRecord(entry) ? entry : { main: entry }).map(([name, value]) => ({
    imports: listOf(isRecord(value) ? value.import : value)
      .filter((one) => typeof one === 'string')
      .map((one) => (isBare(one) ? one : PROJECT + pathIn(context, one))),
    output: (typeof filename === 'string' ? filename : '[name].js').replace('[name]', name),
    inject:
      page !== undefined &&
      (listed('chunks')?.includes(name) ?? true) &&
      !listed('excludeChunks')?.includes(name),
  }));
}

function copiesOf(files: Files, config: unknown, context: string, out: string): [string, string][] {
  const patterns = pluginOptions(config, /copy/i).flatMap((options) =>
    listOf(isRecord(options) ? options.patterns : options),
  );
  const copies = patterns.flatMap((pattern): [string, string][] => {
    const {
      from,
      to = '',
      context: own,
    } = isRecord(pattern) ? pattern : { from: pattern, to: '', context: '' };
    const base = asFolder(pathIn(context, own) ?? context);
    const source = pathIn(base, from);
    const target = pathIn(out, String(to).replace(/\[.*/, ''));
    if (source === undefined || target === undefined) return [];
    const served = asFolder(target).startsWith(out) ? target.slice(out.length) : '';
    if (source in files)
      return [[source, /\.\w+$/.test(served) ? served : asFolder(served) + nameOf(source)]];
    if (!/[*{]/.test(source)) return [[asFolder(source), asFolder(served)]];
    // A glob keeps its path from the context. All of its folder is copied.
    const folder = folderOf(source.replace(/[*{].*/, ''));
    return [
      [folder, asFolder(served) + (folder.startsWith(base) ? folder.slice(base.length) : '')],
    ];
  });
  const server = valueAt(config, ['devServer']);
  const statics = listOf(
    valueAt(server, ['static']) ?? valueAt(server, ['contentBase']) ?? 'public',
  )
    .map((one) => pathIn(context, isRecord(one) ? one.directory : one))
    .flatMap((folder): [string, string][] =>
      folder === undefined ? [] : [[asFolder(folder), '']],
    );
  return [...statics, ...copies];
}

/** A template is code. Only its plain uses of an option or a file are filled in. */
function fillTemplate({ report }: Job, path: string, template: string, options: unknown): string {
  return template.replace(/<%[=-]?([^]*?)%>/g, (_, code: string) => {
    const [, option] = /^\s*htmlWebpackPlugin\.options\.([\w.]+)\s*$/.exec(code) ?? [];
    const [, file] = /^\s*require\(["']([^"']+)["']\)(\.default)?\s*$/.exec(code) ?? [];
    if (option) return escapeHtml(String(valueAt(options, option.split('.')) ?? ''));
    if (!file)
      report.note(`\`${path}\` has code between \`<%\` and \`%>\`, which is left out here.`);
    return file ?? '';
  });
}

export function webpackRecipe(job: Job, folder: string, configs: unknown, chosen?: Html): Recipe {
  const { files } = job;
  const all = listOf(configs);
  const isWorker = (one: unknown): boolean => /worker/.test(String(valueAt(one, ['target'])));
  const forBrowser = all.filter(
    (one) => !/^(node|electron)/.test(String(valueAt(one, ['target']))),
  );
  const config = forBrowser.find((one) => !isWorker(one));
  const context = asFolder(pathIn(folder, valueAt(config, ['context'])) ?? folder);
  const out = asFolder(pathIn(folder, valueAt(config, ['output', 'path']) ?? 'dist') ?? folder);

  const templateOf = (options: unknown): string =>
    pathIn(context, String(valueAt(options, ['template']) ?? 'src/index.ejs').replace(/.*!/, '')) ??
    '';
  const pages = pluginOptions(config, /html-?(webpack|rspack)-?plugin/i);
  const page = pages.find((options) => templateOf(options) === chosen?.path) ?? pages[0];
  const title = String(valueAt(page, ['title']) ?? 'Webpack App');
  let html = chosen ?? new Html(context + PAGE, emptyPage(title));
  if (page !== undefined) {
    const path = templateOf(page);
    const template = textOf(files[path]);
    html =
      template === undefined
        ? new Html(context + PAGE, emptyPage(title))
        : new Html(path, fillTemplate(job, path, template, { title, ...Object(page) }));
  }

  const environment = pluginOptions(config, /EnvironmentPlugin/).filter(isRecord);
  return {
    root: context,
    html,
    entries: forBrowser.flatMap((one) =>
      entriesOf(one, context, one === config ? page : undefined),
    ),
    copies: copiesOf(files, config, context, out),
    aliases: aliasesOf(valueAt(config, ['resolve', 'alias'])),
    define: {
      ...defineAll('process.env.', Object.assign({}, ...environment)),
      ...defineCode(Object.assign({}, ...pluginOptions(config, /DefinePlugin/))),
    },
    anyPrefix: /^\/./.test(String(valueAt(config, ['output', 'publicPath']))),
  };
}
