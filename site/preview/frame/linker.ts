/** Loads the project's ES modules from blobs, with their imports pointed at each other. */
import { init, parse } from 'es-module-lexer';
import { ORIGIN, resolve, scriptUrl, type ProjectFiles } from './files.ts';

const DYNAMIC_IMPORT = '__rockpoolImport';
const STATIC = -1;
const META = -2;

export class Linker {
  readonly #files: ProjectFiles;
  readonly #urls = new Map<string, string>();
  /** May change a module's source before it is linked. Lines must stay where they are. */
  transform: (source: string, path: string) => string = (source) => source;

  constructor(files: ProjectFiles) {
    this.#files = files;
    const dynamicImport = (base: string) => async (specifier: string | URL) =>
      /^blob:/.test(String(specifier))
        ? import(/* @vite-ignore */ String(specifier))
        : this.import(this.#find(String(specifier), base));
    Object.defineProperty(globalThis, DYNAMIC_IMPORT, { value: dynamicImport });
  }

  /** `source` stands in for the file's text, for a script written inside the page. */
  async import<T>(path: string, source?: string): Promise<T> {
    await init;
    const url = source === undefined ? this.#link(path, []) : this.#rewrite(source, path, []);
    try {
      return (await import(/* @vite-ignore */ url)) as T;
    } catch (error) {
      // A missing export is reported under the blob's URL, which means nothing to a learner.
      if (error instanceof SyntaxError) {
        for (const [name, blob] of this.#urls) error.message = error.message.replaceAll(blob, name);
      }
      throw error;
    }
  }

  #find(specifier: string, from: string): string {
    if (!/^(\.{0,2}\/|https?:)/.test(specifier)) {
      throw new TypeError(
        `Failed to resolve module specifier "${specifier}" in ${from}. Relative references must start with "/", "./" or "../".`,
      );
    }
    const path = resolve(specifier, from);
    if (!this.#files.has(path))
      throw new TypeError(`${from} imports ${specifier}, and the project has no such file`);
    if (path.endsWith('.wasm')) {
      throw new TypeError(
        `Failed to load module script ${path}: expected JavaScript, but its MIME type is "application/wasm"`,
      );
    }
    return path;
  }

  #link(path: string, importers: string[]): string {
    if (importers.includes(path)) {
      throw new TypeError(
        `The playground cannot load modules that import each other: ${[...importers, path].join(' → ')}`,
      );
    }
    const url = this.#urls.get(path) ?? this.#rewrite(this.#files.text(path), path, importers);
    this.#urls.set(path, url);
    return url;
  }

  #rewrite(original: string, path: string, importers: string[]): string {
    const source = this.transform(original, path);
    let imports: ReturnType<typeof parse>[0] = [];
    try {
      [imports] = parse(source);
    } catch {
      // The browser will describe the syntax error better than the lexer can.
    }
    let linked = '';
    let done = 0;
    const replace = (start: number, end: number, text: string): void => {
      linked += source.slice(done, start) + text;
      done = end;
    };
    for (const { d: kind, n: specifier = '', s: start, e: end, ss: statement } of imports) {
      if (kind === STATIC)
        replace(start, end, this.#link(this.#find(specifier, path), [...importers, path]));
      else if (kind === META) replace(start, end, `({url:${JSON.stringify(ORIGIN + path)}})`);
      else replace(statement, kind, `${DYNAMIC_IMPORT}(${JSON.stringify(path)})`);
    }
    const typescript = path.replace(/js$/, 'ts');
    return scriptUrl(linked + source.slice(done), this.#files.has(typescript) ? typescript : path);
  }
}
