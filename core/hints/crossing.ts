/** Faults in what crosses the boundary: handles, closures, views and values. */
import { on, type Rule } from './fault-rule.ts';
import { captures, pageCodeOf, rustOf } from './source.ts';

const quoted = (names: string[]): string =>
  [...new Set(names)].map((name) => `\`${name}\``).join(' or ');

export const noConstructor = on(
  /null pointer passed to rust|cannot invoke `new` directly/,
  (_, files) => {
    const rust = rustOf(files);
    const name = captures(pageCodeOf(files), /\bnew (?:\w+\.)?(\w+)\(/g).find((made) => {
      const body = new RegExp(`^impl ${made} \\{([^]*?)^\\}`, 'gm');
      return (
        new RegExp(`\\bstruct ${made}\\b`).test(rust) &&
        !captures(rust, body).join('').includes('constructor')
      );
    });
    if (!name) return undefined;
    return {
      title: `\`${name}\` has no constructor`,
      text: `\`new ${name}()\` makes a JavaScript object with no Rust value behind it. Put \`#[wasm_bindgen(constructor)]\` above \`fn new\`, or call \`${name}.new()\`.`,
    };
  },
);

export const usedAfterMove: Rule = (text, files) => {
  if (!/null pointer passed to rust|use a moved value/.test(text) || noConstructor(text, files))
    return undefined;
  const consuming = captures(rustOf(files), /pub fn (\w+)\(\s*(?:mut )?self\b/g);
  const cause =
    consuming.length > 0
      ? `${quoted(consuming)} takes \`self\`, which uses the object up. Make that \`&self\` or \`&mut self\`, and use nothing after its \`free()\`.`
      : 'Use nothing after its `free()`, and take an argument that you only read as `&T`, since passing it by value uses it up.';
  return {
    title: 'The Rust value has gone',
    text: `The JavaScript object is only a handle, and its value was freed or moved. ${cause}`,
  };
};

export const droppedClosure = on(
  /closure invoked (?:recursively or )?after being dropped/,
  (_, files) => {
    const [name = 'closure'] = captures(
      rustOf(files),
      /let (?:mut )?(\w+)[^=;]*=\s*Closure\b/g,
    ).filter((made) => !rustOf(files).includes(`${made}.forget()`));
    return {
      title: 'The `Closure` was dropped',
      text: `Rust drops \`${name}\` when its function ends, and JavaScript called it later. Keep it in a struct for as long as it is needed, or call \`${name}.forget()\` to keep it for good.`,
    };
  },
);

export const reentered = on(/recursive use of an object/, (_, files) => {
  const methods = captures(rustOf(files), /pub fn (\w+)\(\s*&mut self\b/g).slice(0, 4);
  return {
    title: 'The object is already borrowed',
    text: `While a \`&mut self\` method${methods.length > 0 ? ` (${quoted(methods)})` : ''} runs, nothing else may use the object, and a callback tried to. Return first, and call back afterwards. A panic inside such a method leaves the object borrowed for good, so look for an earlier error too.`,
  };
});

export const staleView: Rule = (text, files) => {
  const [view] = captures(
    pageCodeOf(files),
    /^(?:const|let) (\w+) = new \w+Array\(\s*[\w.]*buffer/gm,
  );
  const looksEmpty = view && /^Received: .*(\[\]|undefined|NaN|"")/m.test(text);
  if (!/detached/i.test(text) && !looksEmpty) return undefined;
  return {
    title: 'A view outlived its memory',
    text: `When linear memory grows, its old buffer is detached, and ${view ? `\`${view}\`` : 'every view of it'} becomes empty. Make the view again from \`memory.buffer\` after each call into Rust.`,
  };
};

export const notBigInt = on(/[Cc]an(?:no|')t convert (\S+) to (?:a )?BigInt/, (value) => ({
  title: 'A 64-bit integer is a BigInt',
  text: `\`u64\` and \`i64\` hold more than a JavaScript number can. Pass ${/^-?\d+$/.test(value) ? `\`${value}n\`, or ` : ''}\`BigInt(value)\`.`,
}));

export const mapNotObject = on(/Map \{|\{\}|\[object Map\]|undefined/, (_, files) => {
  const rust = rustOf(files);
  const map = /\b(HashMap|BTreeMap)\b/.exec(rust)?.[1];
  if (!map || !/\bto_value\(/.test(rust) || /serialize_maps_as_objects|json_compatible/.test(rust))
    return undefined;
  return {
    title: `A \`${map}\` becomes a \`Map\``,
    text: `serde-wasm-bindgen turns a \`${map}\` into a JavaScript \`Map\`, which has no properties and which \`JSON.stringify\` prints as \`{}\`. Read it with \`.get(key)\`, or serialise with \`Serializer::new().serialize_maps_as_objects(true)\`.`,
  };
});
