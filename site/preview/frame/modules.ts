/** Runs modules that the linker has linked. */
import { FINISHED_EXPORT } from '../../../core/guard/names.ts';
import { scriptUrl } from './files.ts';

export interface Module {
  url: string;
  imports: Module[];
  /** It was rewritten to export a promise in place of its top-level `await`. */
  exportsFinished: boolean;
}

export const importUrl = <T>(url: string): Promise<T> =>
  import(/* @vite-ignore */ url) as Promise<T>;

/** A module and all that it imports, in the order in which they run. */
function runOrder(module: Module, order = new Set<Module>()): Module[] {
  for (const imported of module.imports) if (!order.has(imported)) runOrder(imported, order);
  return [...order.add(module)];
}

export const needsWaiting = (module: Module): boolean =>
  runOrder(module).some(({ exportsFinished }) => exportsFinished);

/** Runs a module, after the script `first`. Where a top-level `await` was removed, this waits instead. */
export async function runModule<T>(entry: Module, first?: string): Promise<T> {
  let urls = first ? [first] : [];
  let exports: Record<string, unknown> = {};
  for (const module of needsWaiting(entry) ? runOrder(entry) : [entry]) {
    urls.push(module.url);
    if (!module.exportsFinished && module !== entry) continue;
    if (urls.length > 1) await importUrl(scriptUrl(urls.map((url) => `import "${url}";`).join('')));
    exports = await importUrl(module.url);
    await exports[FINISHED_EXPORT];
    urls = [];
  }
  return exports as T;
}
