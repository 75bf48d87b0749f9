/** Hints for an item that one side cannot find on the other. */
import type { Files } from '../files.ts';
import type { Hint } from '../protocol.ts';
import { rustOf } from './source.ts';

const snakeCase = (name: string): string =>
  name.replace(/(?<=[a-z\d])[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

/** The attributes directly above a line. */
function attributesAbove(lines: string[], at: number): string {
  const before = lines.slice(0, at);
  return before.slice(before.findLastIndex((line) => !/^\s*(#\[|$)/.test(line)) + 1).join('\n');
}

export function whyNotExported(name: string, files: Files): Hint | undefined {
  const lines = rustOf(files).split('\n');
  const find = (item: string): number =>
    lines.findIndex((line) => new RegExp(`\\b(fn|struct|enum)\\s+${item}\\b`).test(line));
  const title = `\`${name}\` is not exported`;

  const at = find(name);
  if (at < 0) {
    if (find(snakeCase(name)) < 0) return undefined;
    return {
      title,
      text: `Rust calls it \`${snakeCase(name)}\`, and wasm-bindgen keeps that name. Use it in JavaScript too, or put \`#[wasm_bindgen(js_name = ${name})]\` above the function.`,
    };
  }

  const line = lines[at] ?? '';
  const block = /^\s/.test(line)
    ? lines.slice(0, at).findLastIndex((earlier) => /^\S/.test(earlier) && earlier !== '{')
    : -1;
  const owner = /^impl\b.*?(\w+)\s*\{?\s*$/.exec(lines[block] ?? '')?.[1];
  const attributes = attributesAbove(lines, at);
  const renamed = /js_name\s*=\s*"?(\w+)/.exec(attributes)?.[1];
  if (renamed && renamed !== name)
    return {
      title,
      text: `Its \`js_name\` makes \`${name}\` \`${renamed}\` in JavaScript. Call it by that name.`,
    };
  if (/\bgetter\b/.test(attributes))
    return {
      title: `\`${name}\` is a getter`,
      text: `JavaScript reads \`${name}\` as a property, with no \`()\`.`,
    };
  if (/\bconstructor\b/.test(attributes)) {
    return {
      title: `\`${name}\` is the constructor`,
      text: `In JavaScript, write \`new ${owner}(…)\` in place of \`${owner}.${name}(…)\`.`,
    };
  }

  const annotated = (owner ? attributesAbove(lines, block) : attributes + line).includes(
    'wasm_bindgen',
  );
  const steps = [
    ...(/\bpub\s/.test(line) ? [] : [`make \`${name}\` \`pub\``]),
    ...(annotated ? [] : [`put \`#[wasm_bindgen]\` above \`${owner ? `impl ${owner}` : name}\``]),
  ];
  if (steps.length > 0)
    return { title, text: `JavaScript sees only what is marked for it: ${steps.join(', and ')}.` };

  const file = Object.keys(files).find(
    (path) => path.endsWith('.rs') && files[path]?.includes(line),
  );
  const module = /(\w+)\.rs$/.exec(file ?? '')?.[1];
  if (!module || module === 'lib' || new RegExp(`\\bmod ${module}\\b`).test(lines.join('\n')))
    return undefined;
  return {
    title,
    text: `Rust compiles ${file} only once a module names it. Add \`mod ${module};\` to \`src/lib.rs\`.`,
  };
}

export function bareExternHint(name: string): Hint {
  return {
    title: 'The `extern` block lacks `#[wasm_bindgen]`',
    text: `Without the attribute, Rust takes \`${name}\` for a C function, and there is none. Put \`#[wasm_bindgen]\` on the line above \`extern "C"\`. It then needs no \`unsafe\`.`,
  };
}
