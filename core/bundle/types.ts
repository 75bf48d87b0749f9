/** What building a project's page takes, and what it gives. */
import type { build } from 'esbuild-wasm';
import type { Place } from '../check/evidence.ts';
import type { Files } from '../files.ts';
import type { NpmRegistry } from '../npm/registry.ts';
import type { Served } from '../page/prepare.ts';
import type { Diagnostic, Span } from '../protocol.ts';

export type Bundler = typeof build;

/** Compiles the sheet at `path`, which may use the others. */
export type Sass = (
  sheets: Files,
  path: string,
) => Promise<string | { error: string; span?: Span }>;

export interface ComponentJob {
  tool: 'vue' | 'svelte';
  /** The source of the tool's compiler, as a module. */
  compiler: string;
  path: string;
  source: string;
  /** The project's TypeScript, from which Vue reads the types of props. */
  types: Files;
  /** Sets the component's styles apart from the others'. */
  id: number;
}

/** `main` imports each other part by its name, as in `#css`. */
export interface ComponentParts {
  main: string;
  script?: string;
  template?: string;
  css?: string;
  /** Of the scripts, such as `ts`. */
  language?: string;
}

export type CompiledComponent =
  ComponentParts | { error: string; place?: { line: number; column: number } };

/** The large tools are asked for only when a page needs them. */
export interface SiteTools {
  /** Fetches one of `ASSETS`. */
  load(asset: string): Promise<string>;
  bundler(): Promise<Bundler>;
  sass: Sass;
  component(job: ComponentJob): Promise<CompiledComponent>;
  /** Missing until the project's owner allows packages. It rejects where the site has no source. */
  npm?(): Promise<NpmRegistry>;
  /** The site will be put on a host, under a path that is not known. */
  isPublished?: boolean;
}

/** Where a page's files lie on its server. */
export interface Address {
  /** The HTML file that is shown. */
  page: string;
  /** The folder that `/` leads to. */
  root: string;
  /** The program puts a prefix of its own before a file's path, as in `/my-game/sound.ogg`. */
  anyPrefix?: boolean;
  /** The path at which the program expects to find itself, such as `/my-game/`. */
  base?: string;
}

/** What was found wrong with a page, or wanting. */
export interface Findings {
  /** These keep the page from running. */
  diagnostics: Diagnostic[];
  /** How the page differs from what its own tools would make. It runs all the same. */
  notes: string[];
  /** The npm packages that it imports and may not have. */
  packages: string[];
  /** The other sites that it loads from. */
  origins: string[];
}

/** The static files of a project's page, with the crate's package in place. */
export interface Site extends Address, Findings {
  served: Served;
  glue?: string;
  /** The place in the project's files from which a place in a served script was made. */
  sourceOf?(place: Place): Place | undefined;
}

/** A site that still lacks the crate's package, and so outlives an edit to the Rust. */
export interface Draft extends Address, Pick<Site, 'served' | 'sourceOf'> {
  /** The page leaves it to the bundler to start the wasm, as with `wasm-pack build --target bundler`. */
  startsItself?: boolean;
  /** The served file for each module outside the package that the glue imports. */
  glueImports?: Record<string, string>;
  /** The served folder from which the glue's relative imports lead, if no reference to it tells. */
  glueFolder?: string;
}
