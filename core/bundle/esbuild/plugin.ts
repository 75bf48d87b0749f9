/** Gives esbuild a project's files, and the kinds of import that Vite, webpack and Parcel add. */
import type { Loader, OnLoadResult, OnResolveArgs, OnResolveResult, Plugin } from 'esbuild-wasm';
import { messageOf } from '../../errors.ts';
import { PAGE } from '../../files.ts';
import { NotAllowed } from '../../npm/installation.ts';
import type { Served } from '../../page/prepare.ts';
import { folderOf } from '../../project/path.ts';
import { Components, isComponent, PART } from '../components/index.ts';
import { PROJECT } from '../config.ts';
import type { Job } from '../job.ts';
import { extensionOf, follow, isBare, isOutside, stemOf } from '../paths.ts';
import { DOORS } from '../place-package.ts';
import type { Recipe } from '../recipes/recipe.ts';
import { spanOf } from '../report.ts';
import { cssOf, isSass } from '../styles.ts';
import { urlModule, wasmInitModule, workerModule } from './modules.ts';
import type { Found, Resolver } from './resolver.ts';
import { asStandardModule } from './webpack-habits.ts';

/** esbuild writes this before each path, in messages and in source maps. */
export const NAMESPACE = 'project';

/** A module that is not a file: an entry, or a script inside the page. */
export interface Start {
  name: string;
  /** The file from which its imports lead. */
  from: string;
  code: string;
  /** The file that an error is put down to, where `code` is not a part of `from`. */
  blame?: string;
}

const SCRIPTS: Record<string, Loader> = {
  ...{ js: 'jsx', jsx: 'jsx', mjs: 'js', cjs: 'js' },
  ...{ ts: 'ts', mts: 'ts', cts: 'ts', tsx: 'tsx' },
};
const TEXTS = /^(glsl|wgsl|vert|frag|vs|fs|html)$/;
const NEEDS_TOOL: Record<string, string> = {
  less: 'Less',
  styl: 'Stylus',
  elm: 'Elm',
};

/** How a specifier asks for a file's text, its address or a worker, in each bundler's way. */
const FORMS = {
  worker: /[?&]worker\b|\bworker-loader\b.*!/,
  raw: /[?&](raw|source)\b|\braw-loader\b.*!|^bundle-text:/,
  url: /[?&](url|inline|no-inline)\b|\b(file|url)-loader\b.*!|^(data-)?url:/,
  init: /\?init\b/,
};
type Form = keyof typeof FORMS | 'worker-url' | 'style' | 'empty' | 'door';

const NEW_URL = /\bnew URL\(\s*(["'`])([^"'`\n]+)\1\s*,\s*import\.meta\.url\s*,?\s*\)/g;

function formOf(specifier: string): Form | undefined {
  if (FORMS.worker.test(specifier) && /[?&]url\b/.test(specifier)) return 'worker-url';
  return (Object.keys(FORMS) as (keyof typeof FORMS)[]).find((form) => FORMS[form].test(specifier));
}

/** Whether the module calls the glue's `init` itself, as pages for `--target web` do. */
function callsInit(module: string, specifier: string): boolean {
  const source = module.replace(/^\s*(\/\/.*|\/\*[^]*?\*\/)/gm, '');
  const quoted = `["'\`]${specifier.replace(/[^\w/]/g, '\\$&')}["'\`]`;
  const clauses = [
    ...source.matchAll(new RegExp(`\\bimport\\s*([^;"'\`()]*?)\\s*from\\s*${quoted}`, 'g')),
  ];
  const isWhole = clauses.length === 0 || clauses.some(([, names]) => names?.includes('*'));
  return (
    clauses.some(([, names = '']) => /^(?!type\b)[\w$]|\b(default as|initSync)\b/.test(names)) ||
    (isWhole && /\.(default|initSync)\(|[{,]\s*default(\s*:| as)/.test(source))
  );
}

/** One instance serves the page's build and each worker's, and gathers what they have in common. */
export class ProjectPlugin implements Plugin {
  readonly name = NAMESPACE;
  readonly starts = new Map<string, Start>();
  /** Files that are served beside the bundle, such as an imported image. */
  readonly assets: Served = {};
  /** The served file that starts each worker, by the worker's module. */
  readonly workers = new Map<string, string>();
  callsInit = false;
  readonly #job: Job;
  readonly #recipe: Recipe;
  readonly #resolver: Resolver;
  readonly #components: Components;
  readonly #refusals = new Set<string>();

  constructor(job: Job, recipe: Recipe, resolver: Resolver) {
    this.#job = job;
    this.#recipe = recipe;
    this.#resolver = resolver;
    this.#components = new Components(job, resolver);
  }

  readonly setup: Plugin['setup'] = (build) => {
    build.onResolve({ filter: /^/ }, (args) =>
      this.#resolve(args).catch((error) => this.#refuse(error, isBare(args.path))),
    );
    build.onLoad({ filter: /^/ }, ({ path, suffix }) => this.#load(path, suffix.slice(1)));
  };

  #refuse(error: unknown, isAboutPackage: boolean): OnResolveResult {
    const text = messageOf(error);
    if (error instanceof NotAllowed) this.#job.report.packages.add(error.packageName);
    // Once is enough for a package that twenty files import.
    if (isAboutPackage && this.#refusals.has(text)) return { external: true };
    this.#refusals.add(text);
    return { errors: [{ text }] };
  }

  async #resolve({ path: written, importer, kind }: OnResolveArgs): Promise<OnResolveResult> {
    const file = (path: string, form?: Form): OnResolveResult => ({
      path,
      namespace: NAMESPACE,
      suffix: form && `?${form}`,
    });
    if (kind === 'entry-point') return file(written);
    if (Object.values<string>(DOORS).includes(written))
      return { path: `./${written}`, external: true };

    // Code for both Node and the browser reaches this only under Node.
    if (kind === 'dynamic-import' && written.startsWith('node:'))
      return { path: written, external: true };
    if (isComponent(importer) && PART.test(written))
      return { path: importer, namespace: NAMESPACE, suffix: `?${written.slice(1)}` };

    const start = this.starts.get(importer);
    const from = start?.from ?? importer;
    if (kind === 'url-token' || kind === 'import-rule' || kind === 'composes-from') {
      const found = await this.#findFromStyle(written, from, kind === 'url-token');
      if (found?.kind !== 'file') return { path: written, external: true };
      if (kind !== 'url-token') return file(found.path);
      return {
        path: `./${this.#serve(found.path)}${/#.*/.exec(written)?.[0] ?? ''}`,
        external: true,
      };
    }

    const specifier = written.replace(/^.*!|^(bundle-text|(data-)?url):/, '');
    const path = isOutside(specifier) ? specifier : specifier.replace(/\?.*/, '');
    const found = await this.#resolver.find(path, from, kind === 'require-call');
    const form = formOf(written);
    if (found.kind === 'empty') return file('empty', 'empty');
    if (found.kind === 'outside') {
      this.#job.report.loads(found.path);
      return { path: found.path, external: true };
    }
    if (found.kind === 'crate') {
      const door = this.#doorTo(
        found.path,
        form,
        start?.code ?? this.#resolver.text(from),
        written,
      );
      return kind === 'require-call' ? file(door, 'door') : { path: `./${door}`, external: true };
    }
    const isStyle = extensionOf(found.path) === 'css' || isSass(found.path);
    if (isStyle && /[?&]inline\b/.test(written)) return file(found.path, 'raw');
    // A style sheet that is imported late is linked with the rest, and its module is empty.
    if (isStyle && !form && kind === 'dynamic-import') return file(found.path, 'style');
    return { ...file(found.path, form), sideEffects: found.sideEffects };
  }

  #doorTo(path: string, form: Form | undefined, source: string, written: string): string {
    if (/\.(toml|rs)$/.test(path)) return DOORS.manifest;
    const hasDefault = callsInit(source, written);
    if (path.endsWith('.wasm') && (form || hasDefault)) return DOORS.url;
    if (/_bg(\.\w+)?$/.test(path)) return DOORS.wasm;
    this.callsInit ||= hasDefault;
    return DOORS.glue;
  }

  /** In a style sheet, `a.png` lies beside it, and only failing that in a package. */
  async #findFromStyle(
    written: string,
    from: string,
    isOptional: boolean,
  ): Promise<Found | undefined> {
    if (isOutside(written) || written.startsWith('#')) return void this.#job.report.loads(written);
    const url = written
      .replace(/[?#].*/, '')
      .replace(/^~(?!\/)/, '')
      .replaceAll('%20', ' ');
    try {
      return await this.#resolver.find(isBare(url) ? `./${url}` : url, from);
    } catch {
      // The frame names a missing image when the page comes to it.
      return this.#resolver.find(url, from).catch((error: unknown) => {
        if (!isOptional || error instanceof NotAllowed) throw error;
        return undefined;
      });
    }
  }

  /** Has a file served as it is, and gives its path in the site. */
  #serve(path: string): string {
    const [from, to] = this.#recipe.copies?.find(([one]) => one && path.startsWith(one)) ?? [];
    if (from !== undefined) return to + path.slice(from.length);
    // It keeps the path that a development server gives it, unless another file has that.
    const { root, html, copies = [] } = this.#recipe;
    const own = path.startsWith(root) && path in this.#job.files ? path.slice(root.length) : '';
    const rivals = [folderOf(html.path), ...copies.map(([folder]) => folder)];
    const isFree =
      own && own !== PAGE && rivals.every((one) => one === root || !(one + own in this.#job.files));
    const served = isFree ? own : `files/${path.replace(/^node_modules\//, 'npm/')}`;
    const content = this.#resolver.read(path);
    if (content !== undefined) this.assets[served] = content;
    return served;
  }

  #startWorker(path: string): string {
    const starter = this.workers.get(path) ?? `${stemOf(path)}.worker-${this.workers.size}.js`;
    this.workers.set(path, starter);
    return starter;
  }

  /** Points each `new URL('./a.png', import.meta.url)` at the file's place in the site. */
  #withUrls(source: string, from: string): string {
    const { files } = this.#job;
    return source.replace(NEW_URL, (whole, quote: string, url: string, at: number) => {
      if (isOutside(url) || url.startsWith('${')) return whole;
      const [fixed = '', ...varying] = url.split('${');
      const path =
        follow(fixed, folderOf(from), this.#recipe.root) + (fixed.endsWith('/') ? '/' : '');
      const to = (served: string): string =>
        `new URL(${quote}./${served}${quote}, import.meta.url)`;
      if (varying.length > 0) {
        for (const one of Object.keys(files))
          if (one.startsWith(path)) this.assets[`files/${one}`] = this.#resolver.read(one) ?? '';
        return to([`files/${path}`, ...varying].join('${'));
      }
      const isWorker = /Worker\(\s*$/.test(source.slice(Math.max(0, at - 80), at));
      const module = [path, `${path}.ts`, `${path}.js`, path.replace(/js$/, 'ts')].find(
        (one) => extensionOf(one) in SCRIPTS && this.#resolver.read(one) !== undefined,
      );
      const isBundled =
        module !== undefined && (isWorker || /worker/i.test(module) || !module.endsWith('js'));
      return to(isBundled ? this.#startWorker(module) : this.#serve(path));
    });
  }

  async #loadComponent(path: string, part: string): Promise<OnLoadResult> {
    try {
      const { contents, loader } = await this.#components.load(path, part);
      return { contents: this.#withUrls(String(contents), path), loader };
    } catch (error) {
      const { errors } = this.#refuse(error, true);
      return errors ? { errors } : { contents: 'module.exports = {};' };
    }
  }

  async #load(path: string, form: string): Promise<OnLoadResult> {
    const { files, report } = this.#job;
    const script = (contents: string, loader: Loader = 'js'): OnLoadResult => ({
      contents,
      loader,
    });
    const start = this.starts.get(path);
    if (start) return script(this.#withUrls(start.code, start.from));

    const extension = extensionOf(path);
    const isStyle = extension === 'css' || isSass(path);
    const text = async (): Promise<string> =>
      isStyle && path in files ? cssOf(this.#job, path) : this.#resolver.text(path);
    switch (form) {
      case 'empty':
        return script('module.exports = {};');
      case 'door':
        return script(`export * from ${JSON.stringify(path)};`);
      case 'style':
        return script(`import ${JSON.stringify(PROJECT + path)}; export {};`);
      case 'raw':
        return script(await text(), 'text');
      case 'worker':
        return script(workerModule(this.#startWorker(path)));
      case 'worker-url':
        return script(urlModule(this.#startWorker(path)));
      case 'init':
        return script(wasmInitModule(this.#serve(path)));
      case 'url':
        return script(urlModule(this.#serve(path)));
    }
    if (isComponent(path)) return this.#loadComponent(path, form);
    const loader = SCRIPTS[extension];
    if (loader) {
      const isBeside = (one: string): boolean =>
        ['', '.ts', '.js'].some((ending) => follow(one, folderOf(path)) + ending in files);
      const source = path in files ? asStandardModule(await text(), isBeside) : await text();
      const [unknown] =
        path in files ? (/\b(import\.meta\.glob|require\.context)(?=[(<])/.exec(source) ?? []) : [];
      if (unknown)
        report.error(
          `${unknown} does not work here. Import each file by its name`,
          spanOf(path, source, unknown),
        );
      return script(
        this.#withUrls(source, path),
        path in files || loader !== 'jsx' ? loader : 'js',
      );
    }
    if (isStyle) return script(await text(), /\.module\.\w+$/.test(path) ? 'local-css' : 'css');
    if (extension === 'json') return script(await text(), 'json');
    if (TEXTS.test(extension)) return script(await text(), 'text');
    const tool = NEEDS_TOOL[extension];
    if (!tool) return script(urlModule(this.#serve(path)));
    const message = `${path} needs ${tool}’s compiler, which does not run here. Add what it compiles to, or run the project with its own tools`;
    return { errors: [{ text: message }] };
  }
}
