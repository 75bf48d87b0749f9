/** Hints for what the compiler says, and for what it lets pass in silence. */
import type { Files } from '../files.ts';
import type { Diagnostic, Hint } from '../protocol.ts';
import { bareExternHint } from './exports.ts';
import { distinct, linesUpTo, nearest, rustOf } from './source.ts';

type Rule = (diagnostic: Diagnostic, files: Files) => Hint | undefined;

const FUNCTION = /\bfn\s+(\w+)/;

/** A span on the attribute belongs to the function below it. */
function functionAt({ span }: Diagnostic, files: Files): string {
  const below = span
    ? (files[span.file] ?? '').split('\n').slice(span.line - 1, span.line + 2)
    : [];
  const name = FUNCTION.exec(below.join('\n'))?.[1] ?? nearest(files, span, FUNCTION);
  return name ? `\`${name}\`` : 'This function';
}

const cannotCross: Rule = ({ message, rendered }, files) => {
  const abi = /`(.+?): (?:\w+::)*\w*(?:WasmAbi|WasmDescribe|ErasableGeneric|JsObject)\b/.exec(
    message,
  );
  const type = abi?.[1];
  if (!type || /\bCopy`/.test(rendered.split('\n')[0] ?? '')) return undefined;
  const own = type
    .match(/\w+/g)
    ?.find((name) => new RegExp(`\\b(struct|enum)\\s+${name}\\b`).test(rustOf(files)));
  const annotated = new RegExp(
    `#\\[wasm_bindgen[^\\n]*\\n(#.*\\n)*pub (struct|enum) ${own}\\b`,
  ).test(rustOf(files));
  if (own && !annotated) {
    return {
      title: `\`${own}\` is not exported`,
      text: `An exported function uses \`${own}\`, but JavaScript does not know that type. Make it \`pub\`, and put \`#[wasm_bindgen]\` on the line above its definition.`,
    };
  }
  const element = /^&?(?:mut )?\[(\w+); /.exec(type)?.[1];
  const instead = element
    ? `Take a slice, \`&[${element}]\`, or return a \`Vec<${element}>\`.`
    : type.startsWith('(')
      ? 'Pass the parts as separate arguments, or put them in a `#[wasm_bindgen]` struct.'
      : 'Use a slice of numbers or a `#[wasm_bindgen]` struct, or convert it with `serde_wasm_bindgen::to_value` and `from_value`.';
  return {
    title: `\`${type}\` cannot cross to JavaScript`,
    text: `wasm-bindgen has no JavaScript form for \`${type}\`. ${instead}`,
  };
};

const generic: Rule = (diagnostic, files) =>
  /(lifetime or )?type parameters|generic/.test(diagnostic.message) &&
  /wasm_bindgen/.test(diagnostic.message)
    ? {
        title: 'Generics cannot cross to JavaScript',
        text: `${functionAt(diagnostic, files)} is generic, but a module exports only functions whose types are fixed. Keep it as plain Rust, and export a small function that calls it with one type, such as \`f64\`.`,
      }
    : undefined;

const borrowedReturn: Rule = (diagnostic, files) => {
  if (!diagnostic.message.includes('cannot return a borrowed ref')) return undefined;
  const type =
    nearest(files, diagnostic.span, /->\s*&(?:'\w+ )?(?:mut )?([^{]+?)\s*(?:\{|$)/) ?? 'T';
  const element = /^(?:\[|Vec<)(.+)[\]>]$/.exec(type)?.[1];
  const owned = element
    ? `a \`Vec<${element}>\` with \`.to_vec()\`, or a \`*const ${element}\` with \`.as_ptr()\` to avoid the copy`
    : /^(str|String)$/.test(type)
      ? 'a `String`, with `.to_string()`'
      : `an owned \`${type}\`, with \`.clone()\``;
  return {
    title: 'JavaScript cannot hold a borrow',
    text: `${functionAt(diagnostic, files)} returns \`&${type}\`, and nothing would stop JavaScript from keeping it after the value has gone. Return ${owned}.`,
  };
};

const publicField: Rule = ({ message, rendered, span }, files) => {
  if (
    !/: (std::marker::)?Copy` is not satisfied/.test(message) ||
    !/assert_copy|wasm_bindgen/.test(rendered)
  )
    return undefined;
  const field = /pub\s+(\w+)\s*:/.exec(linesUpTo(files, span).at(-1) ?? '')?.[1];
  const name = field ? `\`${field}\`` : 'this field';
  return {
    title: 'A public field must be copied out',
    text: `JavaScript reads ${name} through a getter that copies it, and its type is not \`Copy\`. Put \`#[wasm_bindgen(getter_with_clone)]\` above ${name}, or remove its \`pub\`.`,
  };
};

const bareExtern: Rule = ({ message, rendered, span }, files) => {
  const symbol = /undefined symbol: (\w+)/.exec(rendered)?.[1];
  const unsafeCall = /call to unsafe function `(?:\w+::)*(\w+)`/.exec(message)?.[1];
  const declared = new RegExp(`extern\\s*("C")?\\s*\\{[^}]*\\bfn ${unsafeCall}\\b`).test(
    rustOf(files),
  );
  const inBlock = message.includes('extern blocks must be unsafe') && span;
  const first =
    inBlock &&
    FUNCTION.exec(
      (files[span.file] ?? '')
        .split('\n')
        .slice(span.line - 1)
        .join('\n'),
    )?.[1];
  const name = symbol ?? (declared ? unsafeCall : undefined) ?? first;
  return name ? bareExternHint(name) : undefined;
};

// With no use of it at all, wasm-bindgen's own support code is not linked in.
const nothingMarked: Rule = ({ message }) =>
  message.includes('failed to find intrinsics')
    ? {
        title: 'Nothing is marked for JavaScript',
        text: 'The crate never uses wasm-bindgen. Begin the file with `use wasm_bindgen::prelude::*;`, and put `#[wasm_bindgen]` above each `pub fn` that the page calls.',
      }
    : undefined;

const noPrelude: Rule = ({ message, span }) =>
  message.includes('cannot find attribute `wasm_bindgen`')
    ? {
        title: '`wasm_bindgen` is not imported here',
        text: `Each file imports what it uses. Put \`use wasm_bindgen::prelude::*;\` at the top of \`${span?.file ?? 'the file'}\`.`,
      }
    : undefined;

const noCdylib: Rule = ({ message }) =>
  message.includes('cdylib')
    ? {
        title: 'The crate makes no `.wasm` file',
        text: 'By default Cargo builds a library for other Rust code to use. Under `[lib]` in `Cargo.toml`, write `crate-type = ["cdylib", "rlib"]`.',
      }
    : undefined;

const noRandomness: Rule = ({ message, rendered }) => {
  if (!/getrandom/.test(rendered) || !/not supported|wasm_js/.test(message)) return undefined;
  const old = /"js" feature|getrandom-0\.[12]/.test(rendered);
  const line = old
    ? 'getrandom = { version = "0.2", features = ["js"] }'
    : `getrandom = { version = "${/getrandom-(\d+\.\d+)/.exec(rendered)?.[1] ?? '*'}", features = ["wasm_js"] }`;
  return {
    title: 'Randomness has to come from the browser',
    text: `This target has no operating system for \`rand\` to ask. Add \`${line}\` to the dependencies in \`Cargo.toml\`, or call \`js_sys::Math::random()\` instead.`,
  };
};

const versionMismatch: Rule = ({ message }) =>
  /schema version|older versions of the `wasm-bindgen`|`wasm-bindgen` [\d.]+, which does not match/.test(
    message,
  )
    ? {
        title: 'The wasm-bindgen versions differ',
        text: 'The `wasm-bindgen` crate and the command that writes the glue must be the same version. Write `wasm-bindgen = "0.2"` in `Cargo.toml`; in a project of your own, run `cargo update` too.',
      }
    : undefined;

const RULES = [
  cannotCross,
  generic,
  borrowedReturn,
  publicField,
  bareExtern,
  noPrelude,
  nothingMarked,
  noCdylib,
  noRandomness,
  versionMismatch,
];

/** It compiles, and does nothing. A crate with a `main` has somewhere to print. */
function silentPrint(files: Files): Hint | undefined {
  const untested = Object.entries(files).map(([path, text]) => [
    path,
    text.replace(/#\[cfg\(test\)\][^]*/, ''),
  ]);
  const macro = /\b(e?print(?:ln)?|dbg)!/.exec(rustOf(Object.fromEntries(untested)))?.[1];
  if (!macro || 'src/main.rs' in files) return undefined;
  return {
    title: `\`${macro}!\` prints nothing here`,
    text: `A page has no terminal, so what \`${macro}!\` writes is thrown away. Log to the browser's console instead: \`web_sys::console::log_1(&format!("…").into())\`, with the web-sys feature \`console\`.`,
  };
}

export function hintsForDiagnostics(diagnostics: Diagnostic[], files: Files): Hint[] {
  const errors = diagnostics.filter(({ level }) => level === 'error');
  return distinct([
    ...errors.flatMap((error) => RULES.map((rule) => rule(error, files))),
    silentPrint(files),
  ]);
}
