/** Rewrites a project so that it cannot freeze a page whose thread it shares. */
import type { Content, Served } from '../page/prepare.ts';
import { isJavaScriptType } from '../page/script-type.ts';
import { guardScript } from './script.ts';
import { removeTopLevelAwait } from './top-level-await.ts';
import { guardWasm } from './wasm.ts';

const INLINE_SCRIPT = /(<script(?:\s[^>]*)?>)([^]*?)(?=<\/script)/gi;

type Rewrite = (source: string, isModule: boolean) => string;

function rewriteScripts(path: string, content: Content, rewrite: Rewrite): Content {
  if (typeof content !== 'string') return content;
  if (!path.endsWith('.html')) return /\.m?js$/.test(path) ? rewrite(content, true) : content;
  return content.replace(INLINE_SCRIPT, (whole, tag: string, source: string) => {
    const [, type = ''] = /\stype\s*=\s*["']?([^\s"'>]*)/i.exec(tag) ?? [];
    return isJavaScriptType(type) ? tag + rewrite(source, type === 'module') : whole;
  });
}

function rewriteFiles(served: Served, rewrite: (path: string, file: Content) => Content): Served {
  const files = Object.entries(served).map(([path, content]) => {
    try {
      return [path, rewrite(path, content)];
    } catch {
      // A file that does not parse is left for the browser to describe.
      return [path, content];
    }
  });
  return Object.fromEntries(files) as Served;
}

export function withLoopGuard(served: Served): Served {
  return rewriteFiles(served, (path, content) => {
    if (typeof content !== 'string') return path.endsWith('.wasm') ? guardWasm(content) : content;
    // Glue and our own libraries have no loop that a learner can break.
    const isOurs = /^(pkg[\w-]*\/[^/]+$|www\/vendor\/)/.test(path);
    return isOurs ? content : rewriteScripts(path, content, guardScript);
  });
}

/** The pages and modules that have a top-level `await`, rewritten. */
export function withoutTopLevelAwait(served: Served): Served {
  const rewrite: Rewrite = (source, isModule) => (isModule ? removeTopLevelAwait(source) : source);
  const files = rewriteFiles(served, (path, content) => rewriteScripts(path, content, rewrite));
  return Object.fromEntries(Object.entries(files).filter(([path, file]) => file !== served[path]));
}
