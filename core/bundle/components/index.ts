/** Vue's and Svelte's components, as modules for the bundler. */
import type { Loader, OnLoadResult } from 'esbuild-wasm';
import { UserError } from '../../errors.ts';
import type { Resolver } from '../esbuild/resolver.ts';
import type { Job } from '../job.ts';
import { cssOf } from '../styles.ts';
import type { ComponentJob, ComponentParts } from '../types.ts';

export const isComponent = (path: string): boolean => /\.(vue|svelte(\.[jt]s)?)$/.test(path);

/** How a compiled component imports its other parts. */
export const PART = /^#(script|template|css)$/;

const BLOCK = /<(script|style)\b((?:"[^"]*"|'[^']*'|[^>"'])*)>([^]*?)<\/\1>/g;
const LANGUAGE = /\s(?:lang=["']?|type=["']text\/(?=s[ac]ss))(\w+)["']?/;

const linesIn = (text: string): string => text.replace(/[^\n]/g, '');

/** A failure that has been reported already. */
class Reported extends Error {}

export class Components {
  readonly #job: Job;
  readonly #resolver: Resolver;
  readonly #compiled = new Map<string, Promise<ComponentParts>>();

  constructor(job: Job, resolver: Resolver) {
    this.#job = job;
    this.#resolver = resolver;
  }

  /** `part` is empty for the component's own module. */
  async load(path: string, part: string): Promise<OnLoadResult> {
    const compiling = this.#compiled.get(path) ?? this.#compile(path, this.#compiled.size);
    this.#compiled.set(path, compiling);
    try {
      const parts = await compiling;
      const contents = parts[(part || 'main') as keyof ComponentParts] ?? '';
      const language = /^[jt]sx?$/.exec(parts.language ?? '')?.[0] ?? 'js';
      return { contents, loader: part === 'css' ? 'css' : (language as Loader) };
    } catch (error) {
      if (error instanceof Reported) return { contents: 'module.exports = {};' };
      throw error;
    }
  }

  async #compile(path: string, id: number): Promise<ComponentParts> {
    const { files, tools, report } = this.#job;
    const tool = path.endsWith('.vue') ? 'vue' : 'svelte';
    const compiler = await (tool === 'vue' ? this.#vue(path) : this.#svelte(path));
    const isTypes = (file: string): boolean => tool === 'vue' && file.endsWith('.ts');
    const types = Object.fromEntries(Object.entries(files).filter(([file]) => isTypes(file)));
    const source = await this.#preprocess(path, tool);
    const result = await tools.component({ tool, compiler, path, source, types, id });
    if (!('error' in result)) return result;
    const { line = 1, column = 1 } = result.place ?? {};
    if (!(path in files)) throw new UserError(`${result.error} (in ${path})`);
    report.error(result.error, { file: path, line, column, endLine: line, endColumn: column + 1 });
    throw new Reported();
  }

  async #vue(importer: string): Promise<string> {
    const vue = await this.#resolver.install('vue', importer);
    if (/^([012]|3\.[01])\./.test(String(vue.manifest.version))) {
      throw new UserError(
        `the compiler of Vue ${vue.manifest.version} does not run in a browser. Move to Vue 3.2 or later, or run the project with its own tools`,
      );
    }
    const { folder } = await this.#resolver.install('@vue/compiler-sfc', importer, vue);
    return this.#resolver.text(`${folder}dist/compiler-sfc.esm-browser.js`);
  }

  /** What `require` leads to is one script in every version, which defines a global. */
  async #svelte(importer: string): Promise<string> {
    const found = await this.#resolver.find('svelte/compiler', importer, true);
    const script = found.kind === 'file' ? this.#resolver.text(found.path) : '';
    return `const self = globalThis;\n${script}\nexport default self.svelte;`;
  }

  /** Turns Sass into CSS, and for Svelte TypeScript into JavaScript, as their usual plugins do. */
  async #preprocess(path: string, tool: ComponentJob['tool']): Promise<string> {
    const original = this.#resolver.text(path);
    if (path.endsWith('.ts')) return this.#withoutTypes(path, original);
    let source = original;
    for (const block of [...original.matchAll(BLOCK)].reverse()) {
      const { 0: whole, 1: tag, 2: attributes = '', 3: text = '', index } = block;
      const language = LANGUAGE.exec(attributes)?.[1] ?? '';
      // With the lines before it, an error in the block has the file's own line.
      const before = linesIn(original.slice(0, index + whole.indexOf(text)));
      let made: string;
      if (tag === 'style') {
        if (!/^(|css|postcss|s[ac]ss)$/.test(language))
          throw new UserError(`<style lang="${language}"> in ${path} does not work here`);
        const sheet = { text: before + text, syntax: language };
        const css = await cssOf(this.#job, path, sheet);
        made = /^s/.test(language)
          ? css.replaceAll('\n', ' ') + linesIn(text)
          : css.slice(before.length);
      } else if (tool === 'svelte' && /^(ts|typescript)$/.test(language)) {
        made = (await this.#withoutTypes(path, before + text)).slice(before.length);
      } else continue;
      // Svelte 5 allows types in the markup only while the script says `lang="ts"`.
      const kept = tag === 'style' ? attributes.replace(LANGUAGE, '') : attributes;
      source = `${source.slice(0, index)}<${tag}${kept}>${made}</${tag}>${source.slice(index + whole.length)}`;
    }
    return source;
  }

  async #withoutTypes(path: string, source: string): Promise<string> {
    const { stripTypes } = await import('../../page/typescript.ts');
    // The markup may use an import that the script does not.
    const script = stripTypes(path, source, { keepUnusedImports: true });
    if (typeof script === 'string') return script;
    this.#job.report.add(script);
    throw new Reported();
  }
}
