/** Where a project says how it is built. These files are read, and never run. */
import type { Files } from './content.ts';
import { nameOf } from './path.ts';

const SCRIPT = /^(package\.json|(make|just)file.*|.*\.(sh|bat|ps1))$/i;

/** The surest first. */
const PLACES = [
  SCRIPT,
  /^readme/i,
  /\.ya?ml$|^(webpack|rspack|craco|vue\.config|config-overrides)\./,
];

export const isBuildScript = (path: string): boolean => SCRIPT.test(nameOf(path));

/** The text of each file that may hold a build command, the surest first. */
export const buildCommands = (files: Files): string[] =>
  PLACES.flatMap((place) =>
    Object.entries(files).flatMap(([path, file]) => (place.test(nameOf(path)) ? [file] : [])),
  );
