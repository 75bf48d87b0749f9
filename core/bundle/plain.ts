/** Pages that a web server can serve as they are. */
import { init, parse } from 'es-module-lexer';
import { PAGE, textOf } from '../files.ts';
import { preparePage } from '../page/prepare.ts';
import { buildSettings } from '../playground/settings.ts';
import { folderOf } from '../project/path.ts';
import { emptyPage, isModule, type Html } from './html.ts';
import type { Job } from './job.ts';
import { ancestorsOf, follow, isBare, isOutside } from './paths.ts';
import { DOORS } from './place-package.ts';
import type { Draft } from './types.ts';

/** The folder that a server would be started in: the nearest that has what the page names by `/…`. */
function rootOf({ files }: Job, html: Html): string {
  const named = html.tags
    .map(({ attributes: { src, href } }) => src ?? href ?? '')
    .filter((url) => /^\/[^/]/.test(url));
  const hasOne = (root: string): boolean => named.some((url) => follow(url, '', root) in files);
  return ancestorsOf(folderOf(html.path)).find(hasOne) ?? folderOf(html.path);
}

function importsOf(source: string): ReturnType<typeof parse>[0] {
  try {
    return parse(source)[0];
  } catch {
    return [];
  }
}

/**
 * Follows the page's imports, and reports those from other sites. Says whether the modules need a
 * bundler. With no package.json, an import that a browser cannot follow is a mistake, and is left to fail.
 */
export async function needsBundler(
  job: Job,
  html: Html,
  hasPackageJson: boolean,
): Promise<boolean> {
  const { files, crate, report } = job;
  const root = rootOf(job, html);
  const mapped = Object.keys(html.importMap);
  const isMapped = (name: string): boolean =>
    mapped.some((key) => (key.endsWith('/') ? name.startsWith(key) : name === key));
  const seen = new Set<string>();
  let needed =
    hasPackageJson &&
    job.glueImports.some((one) => isBare(one.specifier) && !isMapped(one.specifier));
  await init;

  function visit(url: string, from: string, importers: string[]): void {
    if (isOutside(url)) return report.loads(url);
    const path = follow(url, folderOf(from), root);
    // The frame cannot link modules that import each other.
    needed ||= importers.includes(path) || /\.([jt]sx|ts|vue|svelte|toml|rs)$/.test(path);
    needed ||= hasPackageJson && !/\.m?js$/.test(path);
    if (seen.has(path) || crate.holds(path)) return;
    seen.add(path);
    const source = textOf(files[path] ?? files[path.replace(/js$/, 'ts')]) ?? '';
    read(source, path, [...importers, path]);
  }
  function read(source: string, path: string, importers: string[]): void {
    for (const { n: specifier, d: kind, a: attributes, ss, se } of importsOf(source)) {
      if (!specifier || attributes >= 0 || /^\w+\s+type\b/.test(source.slice(ss, se))) continue;
      if (!isBare(specifier)) visit(specifier, path, kind === -1 ? importers : []);
      else needed ||= hasPackageJson && !isMapped(specifier);
    }
  }
  for (const tag of html.scripts) {
    const { src } = tag.attributes;
    if (src === undefined) read(tag.text, html.path, []);
    else if (isModule(tag) || hasPackageJson) visit(src, html.path, []);
  }
  return needed;
}

export async function plainPage(job: Job, html: Html): Promise<Draft> {
  const { served, diagnostics } = await preparePage(job.files, job.tools.load);
  for (const diagnostic of diagnostics) job.report.add(diagnostic);
  if (Object.values(job.files).some((file) => file.includes('"outDir"')))
    Object.assign(served, await (await import('./tsc-output.ts')).tscOutput(job.files, served));
  return { served, page: html.path, root: rootOf(job, html) };
}

/** A wasm-pack project need not have a page. This one loads the package and lists its exports. */
export function exportsPage({ files, crate }: Job): Draft {
  const forTerminal =
    '<p>This crate is a program for a terminal, and has no page. The WASI template has a page that runs one.</p>';
  const forWeb = `<p></p>
<script type="module">
  import init, * as rust from './${DOORS.glue}';

  const names = Object.keys(rust).filter((name) => !/^(default|initSync)$/.test(name));
  const offer = names.length > 0 ? \`Add an index.html that calls these: \${names.join(', ')}\` : '';
  document.querySelector('p').textContent = \`This project has no page of its own. \${offer}\`;
  await init();
</script>`;
  const body = buildSettings(files).target === 'wasi' ? forTerminal : forWeb;
  return { served: { [PAGE]: emptyPage(crate.name, body) }, page: PAGE, root: '' };
}
