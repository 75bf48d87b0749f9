/** `#[wasm_bindgen]` where it cannot go, or missing where it must. */
import { manifestText } from '../../project/layout.ts';
import { bareExternHint } from '../rust/bare-extern.ts';
import { isMarked } from '../rust/crate.ts';
import { lineOf } from '../syntax.ts';
import { on, type Rule } from './rule.ts';

const generic = on(
  /#\[wasm_bindgen\].*(type parameters|generic)|generic.*#\[wasm_bindgen\]/,
  ({ item, code }) => {
    if (!item) return undefined;
    if (/^<\s*'/.test(code) || code.startsWith("'")) {
      return {
        title: 'A lifetime cannot cross to JavaScript',
        text: `JavaScript may keep a value for as long as it likes, so \`${item.name}\` must own its data. Drop the lifetime, and use \`String\` for \`&str\` and \`Vec<T>\` for \`&[T]\` in fields and results.`,
      };
    }
    return {
      title: 'Generics cannot cross to JavaScript',
      text: `\`${item.name}\` is generic, but a module exports only what has fixed types. Keep it as plain Rust, and export a small ${item.kind === 'fn' ? 'function that calls' : 'struct that holds'} it with one type, such as \`f64\`.`,
    };
  },
);

const notPublic = on(
  /can only #\[wasm_bindgen\] public/,
  ({ item }) =>
    item && {
      title: 'An export must be `pub`',
      text: `Write \`pub ${item.kind} ${item.name}\`.`,
    },
);

const constant = on(
  /#\[wasm_bindgen\] will not work on constants/,
  ({ item }) =>
    item && {
      title: 'A constant cannot be exported',
      text: `Take the attribute off \`${item.name}\`, and export a function that returns it.`,
    },
);

const enumWithData = on(
  /^enum variants with/,
  ({ item }) =>
    item && {
      title: 'A variant can hold only one value',
      text: `An exported variant holds nothing, or one value, as in \`Text(String)\`. For more, take the attribute off \`${item.name}\`, and convert it with serde-wasm-bindgen.`,
    },
);

const traitImpl = on(
  /trait impls are not supported/,
  ({ item, code }) =>
    item && {
      title: 'JavaScript has no traits',
      text: `Take \`#[wasm_bindgen]\` off \`impl ${code} for ${item.name}\`. To export one of its methods, call it from a \`pub fn\` in a \`#[wasm_bindgen] impl ${item.name}\`.`,
    },
);

const unmarkedImpl: Rule = ({ item, at }) => {
  const inHeader = item && at < (item.node.getChild('Block')?.from ?? 0);
  if (!inHeader || item.owner?.kind !== 'impl' || !isMarked(item) || isMarked(item.owner))
    return undefined;
  return {
    title: 'The `impl` block lacks `#[wasm_bindgen]`',
    text: `Methods are exported a block at a time. Put \`#[wasm_bindgen]\` above \`impl ${item.owner.name}\`.`,
  };
};

// The macro lets this pass, and the glue's writer reports it with no place in the code.
const implWithoutClass: Rule = ({ error, crate: { items } }) => {
  if (error.span) return undefined;
  const block = items.find(
    (one) => one.kind === 'impl' && isMarked(one) && error.message.includes(`\`${one.name}\``),
  );
  if (!block || !items.some(({ kind, name }) => kind === 'enum' && name === block.name))
    return undefined;
  return {
    title: 'An exported enum cannot have methods',
    text: `In JavaScript a \`${block.name}\` is a plain value, with no class. Take \`#[wasm_bindgen]\` off \`impl ${block.name}\` at \`${block.source.path}:${lineOf(block.source, block.node)}\`, and export functions that take or return a \`${block.name}\`.`,
  };
};

const modulePath = on(/relative module paths|^failed to read file/, ({ code, files }) => {
  const name = /([^/"]+)"$/.exec(code)?.[1]?.toLowerCase();
  const found = Object.keys(files).find((path) =>
    [name, `${name}.js`].includes(path.toLowerCase().split('/').pop()),
  );
  const start = 'The path begins with `/`, which stands for the folder of `Cargo.toml`.';
  return {
    title: '`module` takes a path from the crate’s root',
    text: found
      ? `${start} Write \`module = "/${found}"\`.`
      : `${start} Keep the file in \`src/\`, as in \`module = "/src/tide.js"\`.`,
  };
});

const bareExtern: Rule = ({ error, code, crate, item, files }) => {
  const name =
    error.code === 'E0133'
      ? /(\w+)\(/.exec(code)?.[1]
      : /undefined symbol: (\w+)/.exec(error.rendered)?.[1];
  const hint = name && bareExternHint(crate, (one) => one.name === name);
  if (!manifestText(files)?.includes('wasm-bindgen')) {
    if (!name || error.code) return undefined;
    const cure = hint
      ? 'Put `#[link(wasm_import_module = "env")]` on the line above `extern "C"`.'
      : 'If the page does, add the file `.cargo/config.toml`, with `build.rustflags = ["-Clink-arg=--allow-undefined"]`.';
    return {
      title: `Nothing defines \`${name}\``,
      text: `Since Rust 1.96, the linker refuses such a function unless it is told that the page provides it. ${cure}`,
    };
  }
  if (name) return hint || undefined;
  return !error.code && code.startsWith('extern')
    ? bareExternHint(crate, ({ owner }) => owner === item)
    : undefined;
};

const noPrelude: Rule = ({ error: { span, message }, code }) => {
  if (!span || code !== 'wasm_bindgen' || !message.includes('attribute `wasm_bindgen`'))
    return undefined;
  return {
    title: '`wasm_bindgen` is not imported here',
    text: `Each file imports what it uses. Put \`use wasm_bindgen::prelude::*;\` at the top of \`${span.file}\`.`,
  };
};

// With no use of it at all, wasm-bindgen's own support code is not linked in.
const nothingMarked = on(/failed to find intrinsics/, () => ({
  title: 'Nothing is marked for JavaScript',
  text: 'The crate never uses wasm-bindgen. Begin the file with `use wasm_bindgen::prelude::*;`, and put `#[wasm_bindgen]` above each `pub fn` that the page calls.',
}));

export const ATTRIBUTE_RULES = {
  noPrelude,
  generic,
  notPublic,
  constant,
  enumWithData,
  traitImpl,
  unmarkedImpl,
  implWithoutClass,
  modulePath,
  bareExtern,
  nothingMarked,
};
