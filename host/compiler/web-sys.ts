/** Works out which web-sys feature an error is asking for, from the source of web-sys itself. */
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { parse } from 'smol-toml';
import { glob } from 'tinyglobby';
import { MANIFEST, type Files } from '../../core/files.ts';
import { rustOf } from '../../core/hints/source.ts';
import type { Diagnostic, Hint } from '../../core/protocol.ts';
import { once } from '../system/once.ts';
import { CARGO_HOME, WEB } from '../toolchain/rust.ts';
import { courseLock, readLock } from './catalogue.ts';
import { activeDependencies, readManifest } from './manifest.ts';

interface WebSys {
  folder: string;
  /** Each feature, and the features that it turns on: a type's parents. */
  features: Map<string, string[]>;
}

/** Rejects until Cargo has unpacked web-sys, and so is tried again later. */
const findWebSys = once<void, WebSys>(async () => {
  const version = readLock(courseLock()).find(({ name }) => name === 'web-sys')?.version;
  const cwd = join(CARGO_HOME, 'registry/src');
  const [manifest = ''] = await glob(`*/web-sys-${version}/${MANIFEST}`, { cwd, absolute: true });
  const { features } = parse(await readFile(manifest, 'utf8')) as {
    features: Record<string, string[]>;
  };
  return { folder: join(manifest, '../src/features'), features: new Map(Object.entries(features)) };
});

function withParents({ features }: WebSys, names: string[]): Set<string> {
  const all = new Set(names);
  for (const name of all) features.get(name)?.forEach((parent) => all.add(parent));
  return all;
}

/** The `cfg` attributes over a function of this type, or of a type that it derefs to. */
async function gatesOf(webSys: WebSys, type: string, method: string): Promise<string | undefined> {
  for (const owner of withParents(webSys, [type])) {
    const source = await readFile(join(webSys.folder, `gen_${owner}.rs`), 'utf8').catch(() => '');
    const at = source.search(new RegExp(`pub fn ${method}\\s*[(<]`));
    if (at < 0) continue;
    // The item's attributes begin where the item before it ends.
    const before = source.slice(0, at).replace(/^\s*(#\[doc|\/\/\/).*$/gm, '');
    const attributes = before.slice(
      Math.max(...[';', '{', '}'].map((end) => before.lastIndexOf(end))),
    );
    return [...attributes.matchAll(/#\[cfg\((.*?)\)\]/gs)].join(' ');
  }
  return undefined;
}

async function wantedBy(
  webSys: WebSys,
  { message, code }: Diagnostic,
): Promise<{ use: string; features: string[] }> {
  const [, method, type] =
    /named `(\w+)` found for .*?`&?(?:mut )?(?:\w+::)*(\w+)`/.exec(message) ?? [];
  if (code === 'E0599' && method && type && webSys.features.has(type)) {
    const gates = (await gatesOf(webSys, type, method)) ?? '';
    return {
      use: `${type}::${method}`,
      features: [...gates.matchAll(/feature = "(\w+)"/g)].map(([, name = '']) => name),
    };
  }
  if (!/^E04(05|12|22|25|32|33)$/.test(code ?? '')) return { use: '', features: [] };
  const names = [...message.matchAll(/`(?:web_sys::)?(\w+)/g)].map(([, name = '']) => name);
  const features = names
    .map((name) => (name === 'window' ? 'Window' : name))
    .filter((name) => webSys.features.has(name));
  return { use: names.find((name) => name === 'window') ?? features[0] ?? '', features };
}

export async function webSysHints(diagnostics: Diagnostic[], files: Files): Promise<Hint[]> {
  const errors = diagnostics.filter(({ code }) => code?.startsWith('E0'));
  if (errors.length === 0 || !/\bweb_sys\b/.test(rustOf(files))) return [];
  const dependency = activeDependencies(
    readManifest(files[MANIFEST] ?? ''),
    WEB,
    false,
  ).dependencies.get('web-sys');
  if (!dependency) {
    const text =
      'Add `web-sys = { version = "0.3", features = [] }` to the dependencies in `Cargo.toml`, with a feature for each type that you use.';
    return [{ title: 'web-sys is not a dependency', text }];
  }

  const webSys = await findWebSys();
  const enabled = withParents(webSys, dependency.features);
  const missing = new Set<string>();
  const uses = new Set<string>();
  for (const error of errors) {
    const { use, features } = await wantedBy(webSys, error);
    for (const feature of features.filter((name) => !enabled.has(name))) {
      missing.add(`"${feature}"`);
      uses.add(`\`${use}\``);
    }
  }
  if (missing.size === 0) return [];
  return [
    {
      title:
        missing.size === 1 ? 'A web-sys feature is missing' : 'Some web-sys features are missing',
      text: `web-sys leaves out each type until you ask for it, along with every method that takes or returns it. For ${[...uses].join(' and ')}, add \`${[...missing].join(', ')}\` to the \`features\` of web-sys in \`Cargo.toml\`.`,
    },
  ];
}
