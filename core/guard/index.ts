import type { Content, Served } from '../page/prepare.ts';
import { guardScript } from './script.ts';
import { guardWasm } from './wasm.ts';

const INLINE_SCRIPT = /(<script(?:\s+type=["']?module["']?)?\s*>)([^]*?)(?=<\/script)/gi;

function guardFile(path: string, content: Content): Content {
  if (typeof content !== 'string') return path.endsWith('.wasm') ? guardWasm(content) : content;
  if (path.endsWith('.html')) {
    return content.replace(
      INLINE_SCRIPT,
      (_, tag: string, source: string) => tag + guardScript(source),
    );
  }
  // Glue and our own libraries have no loop that a learner can break.
  const isOurs = /^(pkg[\w-]*\/[^/]+$|www\/vendor\/)/.test(path);
  return /\.m?js$/.test(path) && !isOurs ? guardScript(content) : content;
}

export function guardProject(served: Served): Served {
  const guarded = Object.entries(served).map(([path, content]) => {
    try {
      return [path, guardFile(path, content)];
    } catch {
      // A file that does not parse is left for the browser to describe.
      return [path, content];
    }
  });
  return Object.fromEntries(guarded) as Served;
}
