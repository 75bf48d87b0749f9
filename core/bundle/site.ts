/** Makes the static files of a project's page, as the project's own tools would. */
import { changedFiles, textOf, type Files } from '../files.ts';
import { layoutOf } from '../project/layout.ts';
import type { Package } from '../protocol.ts';
import { appToolOf } from './app-tool.ts';
import { routerBase } from './base-path.ts';
import { CratePackage } from './crate-package.ts';
import { Html, isStyleSheet } from './html.ts';
import type { Job } from './job.ts';
import { ancestorsOf } from './paths.ts';
import { glueImportsOf, placePackage } from './place-package.ts';
import { exportsPage, needsBundler, plainPage } from './plain.ts';
import { Report } from './report.ts';
import { addTailwind } from './tailwind.ts';
import { dioxusPage, trunkPage } from './trunk.ts';
import type { Draft, Site, SiteTools } from './types.ts';

const CSS_OUTSIDE = /(?:url\(\s*["']?|@import\s*["'])((?:https?:)?\/\/[^"')\s]+)/g;

async function draftByTool(job: Job): Promise<Draft> {
  const { files, layout } = job;
  const { page, pageRoot } = layout;
  const html = page === undefined ? undefined : new Html(page, textOf(files[page]) ?? '');
  const tool = appToolOf(files, layout);
  if (tool === 'dioxus') return dioxusPage(job, html);
  if (tool === 'trunk' && html) return trunkPage(job, html);

  const hasPackageJson = ancestorsOf(pageRoot).some((folder) => `${folder}package.json` in files);
  const isNeeded = html !== undefined && (await needsBundler(job, html, hasPackageJson));
  const mayHaveTool = Object.keys(files).some((path) =>
    /package\.json$|(pack|\.config)\./.test(path),
  );
  if (isNeeded || mayHaveTool) {
    const recipe = await (await import('./recipes/index.ts')).recipeOf(job, html, isNeeded);
    if (recipe) return (await import('./bundled.ts')).bundledPage(job, recipe);
  }
  return html ? plainPage(job, html) : exportsPage(job);
}

async function draftPage(job: Job): Promise<Draft> {
  const draft = await draftByTool(job);
  if (job.tailwind.length > 0) await addTailwind(job, draft);
  return draft;
}

/** The other sites from which the page's HTML and its style sheets load. */
function reportOrigins({ served, page }: Draft, report: Report): void {
  const html = new Html(page, String(served[page] ?? ''));
  const sheets = [html.source];
  for (const tag of html.tags) {
    const { src, href = '' } = tag.attributes;
    if (src && tag.name !== 'iframe') report.loads(src);
    if (!isStyleSheet(tag)) continue;
    report.loads(href);
    const name = href.replace(/^[./]+/, '');
    for (const [path, css] of Object.entries(served))
      if (name && path.endsWith(name) && typeof css === 'string') sheets.push(css);
  }
  for (const url of Object.values(html.importMap)) report.loads(url);
  for (const [, url = ''] of sheets.flatMap((css) => [...css.matchAll(CSS_OUTSIDE)]))
    report.loads(url);
}

/** Remembers the last page that it made, which an edit to the Rust alone leaves as it is. */
export class SiteBuilder {
  readonly #tools: SiteTools;
  #last?: { job: Job; draft: Promise<Draft> };

  constructor(tools: SiteTools) {
    this.#tools = tools;
  }

  /** With no package, this still finds all that is wrong with the page, and needs no compiler. */
  async build(files: Files, built?: Package): Promise<Site> {
    const layout = layoutOf(files);
    const glueImports = built ? await glueImportsOf(built) : (this.#last?.job.glueImports ?? []);
    const crate = new CratePackage(files, layout);
    const wanted = {
      files,
      layout,
      crate,
      glueImports,
      tools: this.#tools,
      report: new Report(),
      tailwind: [],
    };
    const last = (this.#last = this.#reusable(wanted) ?? { job: wanted, draft: draftPage(wanted) });
    const { report } = last.job;
    const draft = await last.draft.catch((error: unknown) => {
      this.#last = undefined;
      throw error;
    });
    // A package that could not be downloaded may come at the next try.
    if (report.findings.diagnostics.length > 0) this.#last = undefined;
    reportOrigins(draft, report);
    const { page, root, sourceOf, served } = draft;
    const base = routerBase(files) ?? draft.base;
    const anyPrefix = draft.anyPrefix || base !== undefined;
    const placed = built ? await placePackage(draft, built, crate, report) : { served };
    return { page, root, anyPrefix, base, sourceOf, ...placed, ...report.findings };
  }

  #reusable({ files, layout, glueImports }: Job): { job: Job; draft: Promise<Draft> } | undefined {
    if (!this.#last) return undefined;
    const { job } = this.#last;
    const changed = Object.keys({
      ...changedFiles(job.files, files),
      ...changedFiles(files, job.files),
    });
    const isOnlyRust = changed.every((path) => path.endsWith('.rs'));
    const sameImports = JSON.stringify(job.glueImports) === JSON.stringify(glueImports);
    // What Trunk and Dioxus serve depends on the Rust too.
    const isSame = changed.length === 0 || (isOnlyRust && !appToolOf(files, layout));
    return isSame && sameImports ? this.#last : undefined;
  }
}
