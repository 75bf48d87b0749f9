/** Reads package.json: what a package depends on, and which of its files an import leads to. */
import { exports, imports } from 'resolve.exports';
import { textOf, type Files } from '../files.ts';
import { isRecord } from '../work/fields.ts';

export type PackageJson = Record<string, unknown>;

/** One that is missing or cannot be read counts as empty. */
export function readPackageJson(files: Files, folder: string): PackageJson {
  try {
    const text = textOf(files[`${folder}package.json`]) ?? '{}';
    const manifest: unknown = JSON.parse(text.replace(/^\uFEFF/, ''));
    return isRecord(manifest) ? manifest : {};
  } catch {
    return {};
  }
}

const KINDS = ['peerDependencies', 'devDependencies', 'optionalDependencies', 'dependencies'];

/** The version, range or place that is asked for, by name. */
export function dependenciesOf(manifest: PackageJson, kinds = KINDS): Record<string, string> {
  const pairs = kinds.flatMap((kind) => Object.entries(manifest[kind] ?? {}));
  return Object.assign(
    Object.create(null),
    Object.fromEntries(pairs.map(([name, wanted]) => [name, String(wanted)])),
  );
}

/** `@scope/name/part` is the package `@scope/name`, and its subpath `./part`. */
export function splitSpecifier(specifier: string): { name: string; subpath: string } {
  const [name = specifier] = /^(@[^/]+\/)?[^/]+/.exec(specifier) ?? [];
  return { name, subpath: `.${specifier.slice(name.length)}` };
}

/** The files that a subpath, or a private `#name`, may lead to in a browser, the likeliest first. */
export function entriesOf(manifest: PackageJson, subpath: string, isRequire: boolean): string[] {
  const conditions = {
    browser: true,
    require: isRequire,
    conditions: ['module', 'production', 'svelte'],
  };
  const named = { ...manifest, name: String(manifest.name) };
  try {
    if (subpath.startsWith('#')) return imports(named, subpath, conditions) ?? [];
    if (manifest.exports) return exports(named, subpath, conditions) ?? [];
  } catch {
    return [];
  }
  if (subpath !== '.') return [subpath];
  const { browser, module, main, svelte } = manifest;
  // `require` of an ES module would give its namespace, where the caller expects its one export.
  const fields = isRequire ? [browser, main, module] : [svelte, browser, module, main];
  return [...fields.filter((field) => typeof field === 'string'), 'index'];
}

/** What the `browser` field puts in the place of a file or a package. `false` is nothing at all. */
export function browserSubstitute(
  { browser }: PackageJson,
  name: string,
): string | false | undefined {
  if (!isRecord(browser)) return undefined;
  const spellings = name.startsWith('./')
    ? [name, name.slice(2)]
        .flatMap((one) => [one, `${one}.js`, `${one}/index.js`])
        .filter((one) => /^\.|\.\w+$/.test(one))
    : [name];
  const found = browser[spellings.find((one) => Object.hasOwn(browser, one)) ?? ''];
  return found === false || typeof found === 'string' ? found : undefined;
}
