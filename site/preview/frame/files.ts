/** The project's files, at the URLs that a web server would give them. */
import type { Served } from '../../../core/page/prepare.ts';

export const ORIGIN = 'https://project.invalid/';

const TYPES: Record<string, string> = {
  css: 'text/css',
  html: 'text/html',
  js: 'text/javascript',
  json: 'application/json',
  mjs: 'text/javascript',
  svg: 'image/svg+xml',
  wasm: 'application/wasm',
};

export function scriptUrl(source: string, name?: string): string {
  const parts = name ? [source, `\n//# sourceURL=${ORIGIN}${encodeURI(name)}`] : [source];
  return URL.createObjectURL(new Blob(parts, { type: 'text/javascript' }));
}

/** The path within the project that `url` names from the file `base`, unless it lies outside. */
export function resolve(url: string | URL, base: string): string | undefined {
  const { origin, pathname } = new URL(url, ORIGIN + base);
  return `${origin}/` === ORIGIN ? decodeURIComponent(pathname.slice(1)) : undefined;
}

export class ProjectFiles {
  readonly #files: Map<string, Served[string]>;

  constructor(served: Served) {
    this.#files = new Map(Object.entries(served));
  }

  has(path: string | undefined): path is string {
    return path !== undefined && this.#files.has(path);
  }

  text(path: string): string {
    const content = this.#content(path);
    return typeof content === 'string' ? content : new TextDecoder().decode(content);
  }

  bytes(path: string): Uint8Array<ArrayBuffer> {
    const content = this.#content(path);
    return typeof content === 'string' ? new TextEncoder().encode(content) : content.slice();
  }

  blob(path: string): Blob {
    return new Blob([this.#content(path)], {
      type: TYPES[path.split('.').pop() ?? ''] ?? 'text/plain',
    });
  }

  serveFetch(base: string): void {
    const realFetch = fetch;
    globalThis.fetch = async (input, init) => {
      const url = input instanceof Request ? input.url : String(input);
      if (/^(blob|data):/.test(url)) return realFetch(input, init);
      const path = resolve(url, base);
      if (path === undefined)
        throw new TypeError(`Failed to fetch ${url}: the playground has no network`);
      const response = this.has(path)
        ? new Response(this.blob(path))
        : new Response('Not found', { status: 404, statusText: 'Not Found' });
      return response;
    };
  }

  #content(path: string): Served[string] {
    const content = this.#files.get(path);
    if (content === undefined) throw new TypeError(`The project has no file ${path}`);
    return content;
  }
}
