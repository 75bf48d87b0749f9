/** Finds what an import names: a file of the project, the crate's package, or a file of an npm package. */
import { UserError } from '../../errors.ts';
import { contentOf, type Content } from '../../files.ts';
import { Installation, type Installed } from '../../npm/installation.ts';
import {
  browserSubstitute,
  dependenciesOf,
  entriesOf,
  readPackageJson,
  splitSpecifier,
  type PackageJson,
} from '../../npm/package-json.ts';
import { describeNearMiss, nearMiss } from '../../page/near-miss.ts';
import { folderOf, joinPath, nameOf } from '../../project/path.ts';
import { pathIn, PROJECT } from '../config.ts';
import type { Job } from '../job.ts';
import { ancestorsOf, asFolder, isBare, isOutside } from '../paths.ts';
import type { Recipe } from '../recipes/recipe.ts';
import type { TypeScriptSettings } from '../recipes/tsconfig.ts';

export type Found =
  | { kind: 'file'; path: string; sideEffects?: boolean }
  /** `path` is where the page takes the crate's package to be, which has no files yet. */
  | { kind: 'crate'; path: string }
  | { kind: 'outside'; path: string }
  /** A package's `browser` field switches this module off. */
  | { kind: 'empty' };

const ENDINGS = ['', '.tsx', '.ts', '.jsx', '.js', '.mjs', '.mts', '.cjs', '.json', '.vue'];

export class Resolver {
  readonly #job: Job;
  readonly #recipe: Recipe;
  readonly #baseUrl?: string;
  readonly #aliases: [string, string][];
  readonly #npm: Installation;

  constructor(job: Job, recipe: Recipe, { aliases, baseUrl }: TypeScriptSettings) {
    this.#job = job;
    this.#recipe = recipe;
    this.#baseUrl = baseUrl;
    const mapped = Object.entries(recipe.html.importMap).map(([name, to]): [string, string] => [
      name.endsWith('/') ? name : `${name}$`,
      to.startsWith('.') ? PROJECT + folderOf(recipe.html.path) + to : to,
    ]);
    this.#aliases = [...(recipe.aliases ?? []), ...aliases, ...mapped];
    this.#npm = new Installation(job.files, recipe.root, job.tools.npm);
  }

  read(path: string): Content | undefined {
    const { files } = this.#job;
    return Object.hasOwn(files, path) ? contentOf(files[path] ?? '') : this.#npm.read(path);
  }

  text(path: string): string {
    const content = this.read(path) ?? '';
    return typeof content === 'string' ? content : new TextDecoder().decode(content);
  }

  /** Throws a `UserError` that says why, if there is nothing to import. */
  async find(specifier: string, importer: string, isRequire = false): Promise<Found> {
    const owner = this.#npm.ownerOf(importer);
    const named = owner
      ? specifier
      : this.#unalias(specifier).replace(/^[./]+\/node_modules\//, '');
    if (isOutside(named) && !named.startsWith('node:')) return { kind: 'outside', path: named };
    if (isBare(named) || named.startsWith('node:'))
      return this.#findPackage(named, importer, isRequire, owner);

    const paths = this.#pathsOf(named, importer);
    for (const path of paths) {
      const found = this.#inPackage(owner, path) ?? this.#findFile(path);
      if (found) return found;
    }
    const [path = named] = paths;
    if (!owner && this.#job.crate.holds(path)) return this.#crateAt(path);
    const near = nearMiss(path, Object.keys(this.#job.files));
    throw new UserError(
      `${owner ? `the package ${owner.name}` : 'the project'} has no file for "${specifier.replace(PROJECT, '')}"` +
        (near ? `. ${describeNearMiss(path, near)}` : ''),
    );
  }

  /** The npm package `name`, as `importer` or else the package `owner` would get it. */
  install(name: string, importer: string, owner?: Installed): Promise<Installed> {
    return this.#npm.install(name, this.#requestFor(name, importer).wanted, owner);
  }

  #unalias(specifier: string): string {
    for (const [name, to] of this.#aliases) {
      if (specifier === name.replace(/\$$/, '')) return to;
      if (specifier.startsWith(asFolder(name)))
        return asFolder(to) + specifier.slice(asFolder(name).length);
    }
    return specifier;
  }

  #pathsOf(specifier: string, importer: string): string[] {
    const { root, copies = [] } = this.#recipe;
    const isFromRoot = specifier.startsWith('/') && !specifier.startsWith(PROJECT);
    const folders = isFromRoot
      ? [root, ...copies.flatMap(([from, to]) => (to ? [] : [from]))]
      : [folderOf(importer)];
    return folders.flatMap((folder) => pathIn(folder, specifier) ?? []);
  }

  #crateAt(path: string): Found {
    const other = this.#job.crate.otherCrateAt(path);
    if (other === undefined) return { kind: 'crate', path };
    throw new UserError(
      `this is the package of ${other}, and only one of a project’s crates is built`,
    );
  }

  #findFile(path: string, depth = 0): Found | undefined {
    const has = (one: string): boolean => Object.hasOwn(this.#job.files, one) || this.#npm.has(one);
    const asTypeScript = ['ts', 'tsx'].map((ending) => path.replace(/jsx?$/, ending));
    const file = [...ENDINGS.map((ending) => path + ending), ...asTypeScript].find(has);
    if (file !== undefined) {
      const owner = this.#npm.ownerOf(file);
      const isCrate =
        !owner && (/(^|\/)(Cargo\.toml|lib\.rs)$/.test(file) || this.#job.crate.holds(file));
      if (isCrate) return this.#crateAt(file);
      const isPure = owner?.manifest.sideEffects === false && !file.endsWith('css');
      return { kind: 'file', path: file, sideEffects: !isPure };
    }
    if (depth > 1) return undefined;
    const folder = asFolder(path);
    const manifest = readPackageJson({ 'package.json': this.text(`${folder}package.json`) }, '');
    return this.#firstOf(entriesOf(manifest, '.', false), folder, depth + 1);
  }

  #firstOf(entries: string[], folder: string, depth = 0): Found | undefined {
    const owner = this.#npm.ownerOf(folder);
    for (const entry of entries) {
      const path = joinPath(folder, entry) ?? '';
      const found = this.#inPackage(owner, path) ?? this.#findFile(path, depth);
      if (found) return found;
    }
    return undefined;
  }

  /** What a package's `browser` field puts in the place of one of its files. */
  #inPackage(owner: Installed | undefined, path: string): Found | undefined {
    const other =
      owner && browserSubstitute(owner.manifest, `./${path.slice(owner.folder.length)}`);
    if (other === false) return { kind: 'empty' };
    return owner && other ? this.#findFile(joinPath(owner.folder, other) ?? '') : undefined;
  }

  /** The nearest package.json of the project that asks for `name`, and what it asks. */
  #requestFor(name: string, importer: string): { folder: string; wanted?: string } {
    for (const folder of [...ancestorsOf(folderOf(importer)), ...ancestorsOf(this.#recipe.root)]) {
      const wanted = dependenciesOf(readPackageJson(this.#job.files, folder))[name];
      if (wanted !== undefined) return { folder, wanted };
    }
    return { folder: this.#recipe.root };
  }

  /** The folder of a package that is part of the project: by `file:`, or as one of a workspace. */
  #localPackage(
    name: string,
    { folder, wanted }: { folder: string; wanted?: string },
  ): string | undefined {
    const { files } = this.#job;
    const path = /^(?:file:|link:|portal:|(?=\.))(.*)/.exec(wanted ?? '')?.[1];
    if (path !== undefined) return asFolder(joinPath(folder, path) ?? path);
    return Object.keys(files)
      .filter((one) => nameOf(one) === 'package.json')
      .map(folderOf)
      .find((one) => one !== this.#recipe.root && readPackageJson(files, one).name === name);
  }

  async #findPackage(
    specifier: string,
    importer: string,
    isRequire: boolean,
    owner?: Installed,
  ): Promise<Found> {
    const { files, crate, layout } = this.#job;
    const substitute = owner && browserSubstitute(owner.manifest, specifier);
    if (substitute === false) return { kind: 'empty' };
    if (owner && substitute && !isBare(substitute))
      return this.find(substitute, `${owner.folder}package.json`);

    const { name, subpath } = splitSpecifier(substitute || specifier);
    const request = this.#requestFor(name, importer);
    const within = (folder: string, manifest: PackageJson, path = subpath): Found => {
      const found = this.#firstOf(entriesOf(manifest, path, isRequire), folder);
      if (found) return found;
      throw new UserError(`the package ${name} has no module "${specifier}"`);
    };
    if (specifier.startsWith('#')) {
      const folder = owner?.folder ?? this.#recipe.root;
      const manifest = owner?.manifest ?? readPackageJson(files, folder);
      const [target = ''] = entriesOf(manifest, specifier, isRequire);
      return target && isBare(target) && !target.startsWith('#')
        ? this.find(target, importer, isRequire)
        : within(folder, manifest, specifier);
    }
    if (!owner) {
      if (crate.isDependency(name, request.wanted, request.folder)) {
        const path = subpath.replace(/^\.(\/pkg\b)?/, '');
        return { kind: 'crate', path: `${layout.crate}pkg${path}` };
      }
      const based = this.#baseUrl !== undefined && this.#findFile(this.#baseUrl + specifier);
      if (based) return based;
      const local = this.#localPackage(name, request);
      if (local !== undefined) return within(local, readPackageJson(files, local));
    }
    const installed = await this.#npm.install(name, request.wanted, owner);
    return within(installed.folder, installed.manifest);
  }
}
