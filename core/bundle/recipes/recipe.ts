import type { Html } from '../html.ts';

export interface Entry {
  /** The modules that run, in order, as they would be imported from the recipe's root. */
  imports: string[];
  /** The file that the project's own tool would write, by which the page may load it. */
  output?: string;
  /** It gets a `<script>`, whether or not the page has one for it. */
  inject?: boolean;
}

/** What a bundler's configuration asks for, whichever bundler it is for. Paths are the project's. */
export interface Recipe {
  /** The file that says so, for a message to point at. */
  config?: string;
  /** The folder that `/` leads to in an import. */
  root: string;
  html: Html;
  /** The page's own modules and style sheets are the entries, as in Vite and Parcel. */
  fromHtml?: boolean;
  /** So are its plain scripts, as in Parcel. */
  plainScriptsToo?: boolean;
  entries?: Entry[];
  /** Files and folders that are served as they are, and the served path of each. */
  copies?: [from: string, to: string][];
  /** A name that ends in `$` matches only by itself, and any other also as the start of a path. */
  aliases?: [name: string, to: string][];
  /** JavaScript to put in the place of global names. */
  define?: Record<string, string>;
  /** The path under which the page expects to be served, such as `/my-game/`. */
  base?: string;
  /** The same for its files alone. */
  anyPrefix?: boolean;
}
