import { showSource } from './viewer.ts';

const ABOUT =
  'Your crate as rustc sees it, with every macro expanded. Each function with an `export_name` is ' +
  'one that JavaScript calls: it turns numbers back into Rust values, calls your code, and turns the result into numbers.';

/** Opens at the first thing that the macro wrote in the file that is being edited. */
export function showExpansion(expanded: string, file: string): void {
  const lines = expanded.split('\n');
  const name = /(\w+)(\/mod)?\.rs$/.exec(file)?.[1];
  const start = Math.max(
    0,
    lines.findIndex((line) => line.includes(`mod ${name} {`)),
  );
  const glue = lines.findIndex(
    (line, at) => at >= start && /export_name = |wasm_import_module/.test(line),
  );
  showSource('What #[wasm_bindgen] expands to', ABOUT, expanded, Math.max(start, glue) + 1);
}
