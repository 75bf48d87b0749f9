/** Puts the crate's package into a site, wherever its page looks for it. */
import { init, parse } from 'es-module-lexer';
import { applyEdits, type Edit } from '../guard/edits.ts';
import { packageFiles, type Served } from '../page/prepare.ts';
import { folderOf, nameOf } from '../project/path.ts';
import type { Package } from '../protocol.ts';
import type { CratePackage } from './crate-package.ts';
import { withBareModule } from './bare-module.ts';
import { follow, isBare, isOutside, urlFrom } from './paths.ts';
import { referencesIn } from './references.ts';
import type { Report } from './report.ts';
import type { Draft } from './types.ts';

/** Small modules with fixed names, through which a page that was built without the package reaches it. */
export const DOORS = {
  /** The glue's exports. */
  glue: 'pkg/crate.exports.js',
  /** The wasm's own, such as `memory`. */
  wasm: 'pkg/crate.memory.js',
  url: 'pkg/crate.url.js',
  /** What Parcel and Rollup give for an import of `Cargo.toml`. */
  manifest: 'pkg/crate.manifest.js',
} as const;

export interface GlueImport {
  specifier: string;
  /** Missing for `import * as`. */
  names?: string[];
}

const PLAIN_SCRIPT = /(importScripts\([^)]*|<script(?![^>]*\bmodule\b)[^>]*)$/i;

/** Each import by which the glue or one of its snippets leaves the package. */
async function outsideImports({ glue, text }: Package) {
  await init;
  const scripts = Object.entries(text).filter(
    ([path]) => path === glue || /^pkg\/snippets\/.*\.m?js$/.test(path),
  );
  return scripts.flatMap(([path, source]) => {
    try {
      return parse(source)[0].flatMap(({ n: specifier, d, s, e, ss }) => {
        if (d !== -1 || !specifier || isOutside(specifier)) return [];
        const isInside = !isBare(specifier) && (path !== glue || follow(specifier, 'pkg/') in text);
        const clause = source.slice(ss, s);
        return isInside ? [] : [{ path, specifier, clause, start: s, end: e }];
      });
    } catch {
      // The browser describes a snippet's syntax error.
      return [];
    }
  });
}

/** What `#[wasm_bindgen(module = "marked")]` and `raw_module` have the glue import. */
export async function glueImportsOf(built: Package): Promise<GlueImport[]> {
  return (await outsideImports(built)).map(({ specifier, clause }) => {
    const listed = /\{([^}]*)\}/.exec(clause)?.[1]?.match(/(?<=^\s*|,\s*)[\w$]+/g) ?? [];
    const hasDefault = /^import\s+[\w$]+\s*(,|from\b)/.test(clause);
    const names = [...listed, ...(hasDefault ? ['default'] : [])];
    return { specifier, names: clause.includes('*') ? undefined : names };
  });
}

function doorsTo({ glue = '', wasm, text }: Package, startsItself: boolean): Served {
  const from = JSON.stringify(`./${nameOf(glue)}`);
  const exported = `export * from ${from};\n`;
  const start = `import './${nameOf(DOORS.wasm)}';\n${exported}`;
  const types = text[`${wasm}.d.ts`] ?? '';
  const names = new Set([
    'memory',
    ...(types.match(/(?<=^export (const|function) )[\w$]+/gm) ?? []),
  ]);
  const own = [...names].map(
    (name, at) => `const _${at} = wasm.${name}; export { _${at} as ${name} };\n`,
  );
  return {
    [DOORS.glue]: `${startsItself ? start : exported}export { default } from ${from};\n`,
    [DOORS.wasm]: `import init from ${from};\nconst wasm = await init();\n${exported}${own.join('')}`,
    [DOORS.url]: `export default new URL(${JSON.stringify(`./${nameOf(wasm)}`)}, import.meta.url).href;\n`,
    // Rollup's plugin gives a function that loads the exports, and Parcel the exports themselves.
    [DOORS.manifest]: `${start}import * as exports from ${from};
export default new Proxy(async () => exports, { get: (_, name) => exports[name] });\n`,
  };
}

/** The paths at which the site's own files look for the package, and whether as a plain script. */
function wantedPaths(
  { served, page, root, sourceOf }: Draft,
  crate: CratePackage,
): Map<string, boolean> {
  const wanted = new Map<string, boolean>();
  for (const [file, text] of Object.entries(served)) {
    const references = referencesIn(file, text);
    if (references.length === 0 || crate.holds(file, true)) continue;
    for (const { url, before } of references) {
      // A download is relative to the page, and an import to the file that has it.
      const isDownload = url.endsWith('.wasm') && !/URL\(\s*$/.test(before);
      for (const from of isDownload ? [page, file] : [file]) {
        const path = follow(url, folderOf(from), root);
        if (!crate.holds(path, Object.hasOwn(served, path))) continue;
        if (!sourceOf && crate.otherCrateAt(path)) continue;
        wanted.set(path, wanted.get(path) || PLAIN_SCRIPT.test(before));
      }
    }
  }
  return wanted;
}

export async function placePackage(
  draft: Draft,
  built: Package,
  crate: CratePackage,
  report: Report,
): Promise<{ served: Served; glue?: string }> {
  const files = packageFiles(built);
  const served = { ...draft.served, ...files };
  const { glue, wasm } = built;
  if (!glue)
    return {
      served: {
        [DOORS.glue]: 'export default () => {};',
        ...withBareModule(served, wasm, draft, crate, report),
      },
    };
  const doors = doorsTo(built, draft.startsItself ?? false);
  const plain = (path: string): string => path.replace(/^pkg\//, 'pkg-no-modules/');
  const wanted = wantedPaths(draft, crate);
  const scripts = [...wanted.keys()].filter((path) => !path.endsWith('.wasm') && !(path in doors));
  const put = (path: string, from: string): void => {
    if (files[from] !== undefined) served[path] = files[from];
  };

  const imports = await outsideImports(built);
  const home = scripts[0] === undefined ? (draft.glueFolder ?? 'pkg/') : folderOf(scripts[0]);
  for (const path of new Set(imports.map((one) => one.path))) {
    const found = imports.filter((one) => one.path === path);
    const edits = found.flatMap(({ specifier, start, end }): Edit[] => {
      const beside = isBare(specifier) ? undefined : follow(specifier, home, draft.root);
      const to = draft.glueImports?.[specifier] ?? beside;
      return to === undefined ? [] : [[start, end, urlFrom(path, to)]];
    });
    served[path] = applyEdits(built.text[path] ?? '', edits);
  }

  // The wasm that goes with each kind of glue names its imports differently.
  const isPlain = scripts.some((path) => wanted.get(path) && !path.startsWith('pkg-no-modules/'));
  for (const [path, asPlainScript] of wanted) {
    if (path in doors) Object.assign(served, doors);
    else if (/^pkg-(bundler|nodejs|no-modules)\//.test(path) && path in files) continue;
    else if (path.endsWith('.wasm')) put(path, isPlain ? plain(wasm) : wasm);
    else if (asPlainScript) {
      put(path, plain(glue));
      put(path.replace(/\.m?js$/, '_bg.wasm'), plain(wasm));
    } else if (!(path in files)) {
      const from = JSON.stringify(urlFrom(path, glue));
      const start = crate.startsItself ? `import init from ${from};\nawait init();\n` : '';
      served[path] = `${start}export * from ${from};\nexport { default } from ${from};\n`;
      if (!crate.isNamed(path) && !draft.sourceOf) {
        report.note(
          `The page loads \`${path}\`, which is taken to be the package of the crate \`${crate.name}\`. Elsewhere, build it with \`--out-name ${nameOf(path).replace(/\.m?js$/, '')}\`.`,
        );
      }
    }
  }
  return { served, glue: isPlain ? undefined : glue };
}
