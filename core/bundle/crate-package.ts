/**
 * Recognises the crate's package where a page names it. A project holds no build output, so a page
 * names files that only its own build command would make, such as `../wasm/pkg/index.js`.
 */
import satisfies from 'semver/functions/satisfies.js';
import { textOf, type Files } from '../files.ts';
import { readPackageJson } from '../npm/package-json.ts';
import { buildCommands } from '../project/build-commands.ts';
import { manifestText, type Layout } from '../project/layout.ts';
import { folderOf, joinPath, nameOf } from '../project/path.ts';
import { readToml, valueAt } from '../toml.ts';
import { asFolder, extensionOf, stemOf } from './paths.ts';

const OUT_DIR =
  /(?:--out-dir|\boutDir\b["']?:(?: *[\w.]+\(__dirname,)?|wasm-pack [^\n&|;]* -d)[\s="']+([\w./-]+)/g;
const OUT_NAME = /(?:--out-name|\boutName\b["']?:)[\s="']+([\w-]+)/g;
const TARGET = /(?<=--target[\s=])\w+/g;

const loosely = (name: string): string => name.replace(/^@[^/]*\//, '').replaceAll('-', '_');

/** Whether this script is glue that wasm-bindgen wrote, and someone committed. */
const isGlueText = (file: string): boolean => /__wbindgen_|__wbg_/.test(file);

export class CratePackage {
  /** The crate's name, as its package's files have it. */
  readonly name: string;
  /** It is built with `--target deno`, whose glue starts the wasm when it is imported. */
  readonly startsItself: boolean;
  readonly #files: Files;
  readonly #layout: Layout;
  readonly #version: string;
  readonly #names: Set<string>;
  /** The last names of the folders that it is built into. */
  readonly #folders = new Set(['pkg']);

  constructor(files: Files, layout: Layout) {
    this.#files = files;
    this.#layout = layout;
    const manifest = readToml(manifestText(files) ?? '');
    const names = [valueAt(manifest, ['lib', 'name']), valueAt(manifest, ['package', 'name'])]
      .filter((name) => typeof name === 'string')
      .map(loosely);
    this.name = names[0] ?? 'app';
    this.#version = String(valueAt(manifest, ['package', 'version']));
    this.#names = new Set(names);
    const commands = buildCommands(files);
    const targets = commands.flatMap((file) => file.match(TARGET) ?? []);
    this.startsItself = targets.includes('deno') && !targets.includes('web');
    for (const file of commands) {
      for (const [, folder = ''] of file.matchAll(OUT_DIR))
        this.#folders.add(nameOf(folder.replace(/\/+$/, '')));
      for (const [, name = ''] of file.matchAll(OUT_NAME)) this.#names.add(loosely(name));
    }
  }

  /** Whether this is the name of the crate's own files, and no guess. */
  isNamed(path: string): boolean {
    return this.#names.has(loosely(stemOf(path).replace(/_bg$/, '')));
  }

  /** Whether `path` is the package's folder, its glue or its wasm, with or without an ending. */
  holds(path: string, isThere = Object.hasOwn(this.#files, path)): boolean {
    if (this.#layout.crate === undefined || !/^(m?js|wasm|)$/.test(extensionOf(path))) return false;
    const isIn = (folder: string): boolean => this.#folders.has(nameOf(folder));
    const inPackage = isIn(folderOf(path).slice(0, -1));
    if (!isThere) return inPackage || isIn(path) || this.isNamed(path) || /_bg\.wasm$/.test(path);
    // What was committed is an old build, and must not pass for the Rust in the editor.
    const isBuilt = /_bg\.wasm$/.test(path) || isGlueText(textOf(this.#files[path]) ?? '');
    return isBuilt && (this.isNamed(path) || /(^|\/)pkg\/[^/]*$/.test(path));
  }

  /** Whether the npm package `name`, which `folder`'s package.json asks for as `wanted`, is this one. */
  isDependency(name: string, wanted: string | undefined, folder: string): boolean {
    const { crate } = this.#layout;
    if (crate === undefined) return false;
    const local = /^(?:file:|link:|portal:|(?=\.))(.*)/.exec(wanted ?? '')?.[1];
    const path = local === undefined ? undefined : joinPath(folder, local);
    if (path !== undefined && (asFolder(path) === crate || this.holds(path, false))) return true;
    // A package from the registry may have the name of the crate that wraps it, but not its version too.
    const isVersion = wanted !== undefined && /^[\^~<>=]*\d/.test(wanted);
    if (isVersion && !satisfies(this.#version, wanted)) return false;
    return this.#names.has(loosely(name)) || readPackageJson(this.#files, crate).name === name;
  }

  /** The manifest of another of the project's crates, if `path` lies in that one's folder. */
  otherCrateAt(path: string): string | undefined {
    const owner = this.#layout.candidates.crate
      .filter((manifest) => path.startsWith(folderOf(manifest)))
      .at(-1);
    const isOther = owner !== undefined && !this.#layout.crate?.startsWith(folderOf(owner));
    return isOther && !this.isNamed(path) ? owner : undefined;
  }
}
