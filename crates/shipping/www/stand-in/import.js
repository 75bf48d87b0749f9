// Imports a fresh copy of a module, as a bundler or Node would. A page cannot start the real
// tools, so this follows just those of their rules that the lesson is about.
import { resolveExports } from './exports.js';

const ROOT = new URL('../../', import.meta.url);
const INSTALLED = 'file:///app/node_modules/shipping/';
const WASM = 'pkg/shipping_bg.wasm';
const FS = 'www/stand-in/fs.js';

const SPECIFIER = /(?<=^(?:import|export)\b[^;'"]*?\bfrom\s*['"])[^'"]+/gm;
const AS_IN_NODE =
  'const window = undefined, document = undefined, ' +
  "fetch = () => Promise.reject(new TypeError('fetch failed: Node cannot fetch a file: URL'));";

async function read(path) {
  const response = await fetch(new URL(path, ROOT));
  if (!response.ok) throw new Error(`Cannot find module '${path}'`);
  return response;
}

/** Returns a function that turns a file, and all that it imports, into URLs that can be imported. */
function linker(platform) {
  const urls = new Map();

  async function find(specifier, from) {
    if (specifier.startsWith('.'))
      return new URL(specifier, `file:///${from}`).pathname.slice(1);
    if (platform === 'node' && /^(node:)?fs(\/promises)?$/.test(specifier))
      return FS;
    if (specifier !== 'shipping')
      throw new Error(`There is no '${specifier}' here`);
    const manifest = await (await read('package.json')).json();
    const entry = resolveExports(manifest.exports, [platform, 'import']);
    if (!entry) throw new Error(`No "exports" of the package suit ${platform}`);
    return find(entry, '');
  }

  async function link(path) {
    if (urls.has(path)) return urls.get(path);
    const source = await (await read(path)).text();
    const linked = {};
    for (const specifier of source.match(SPECIFIER) ?? []) {
      linked[specifier] = await link(await find(specifier, path));
    }
    const address = new URL(path, platform === 'node' ? INSTALLED : ROOT);
    const code = source
      .replace(SPECIFIER, (specifier) => linked[specifier])
      .replaceAll('import.meta.url', JSON.stringify(address));
    const parts = platform === 'node' ? [AS_IN_NODE, code] : [code];
    urls.set(
      path,
      URL.createObjectURL(new Blob(parts, { type: 'text/javascript' })),
    );
    return urls.get(path);
  }

  return async (name) => link(name === 'shipping' ? await find(name) : name);
}

/** `name` is a path from the project's root, or `shipping` for the package. */
export async function importInBrowser(name) {
  return import(await linker('browser')(name));
}

export async function importInNode(name) {
  const link = linker('node');
  const { disk } = await import(await link(FS));
  disk.set(
    INSTALLED + WASM,
    new Uint8Array(await (await read(WASM)).arrayBuffer()),
  );
  return import(await link(name));
}
