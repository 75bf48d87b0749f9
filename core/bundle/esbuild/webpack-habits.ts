/** Code that works only because webpack or one of its plugins bends a rule. Lines stay where they are. */

const NAMESPACE_IMPORT = /\bimport *\* *as ([\w$]+)(?=\s+from\s*["'][^./])/g;
const WORKER_BY_PATH = /(?<=\bnew Worker\(\s*)(["'])(\.[^"'\n]+)\1(?=\s*,\s*\{[^}]*\bmodule\b)/g;

/** `isBeside` says whether a relative path leads from this file to another. */
export function asStandardModule(source: string, isBeside: (path: string) => boolean): string {
  const isUsed = (name: string, sign: string): boolean =>
    new RegExp(`(?<![\\w$.])${name.replaceAll('$', '\\$')}\\${sign}`).test(source);
  const isOnlyCalled = (name: string): boolean => isUsed(name, '(') && !isUsed(name, '.');
  return (
    source
      // A CommonJS package's one export is given as its namespace, which could never be called.
      .replace(NAMESPACE_IMPORT, (whole, name: string) =>
        isOnlyCalled(name) ? `import ${name}`.padEnd(whole.length) : whole,
      )
      // worker-plugin bundles a module worker, and finds it from the file that starts it.
      .replace(WORKER_BY_PATH, (whole, _, path: string) =>
        isBeside(path) ? `new URL(${whole}, import.meta.url)` : whole,
      )
  );
}
