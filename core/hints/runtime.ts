/** Hints for an error in the running program, or for a check's failure. */
import type { Program } from '../check/job.ts';
import type { Files } from '../files.ts';
import type { Hint } from '../protocol.ts';
import { bareExternHint, whyNotExported } from './exports.ts';
import { distinct, pageCodeOf, rustOf } from './source.ts';

type Rule = (text: string, files: Files) => Hint | undefined;

/** A rule for one message. `write` is given the pattern's first capture. */
function on(pattern: RegExp, write: (found: string, files: Files) => Hint | undefined): Rule {
  return (text, files) => {
    const match = pattern.exec(text);
    return match ? write(match.slice(1).find(Boolean) ?? '', files) : undefined;
  };
}

const quoted = (names: string[]): string =>
  [...new Set(names)].map((name) => `\`${name}\``).join(' or ');
const captures = (text: string, pattern: RegExp): string[] =>
  [...text.matchAll(pattern)].map(([, name = '']) => name);

const missingExport = on(
  /export named:? ['`](\w+)['`]|(\w+) is not a (?:function|constructor)|has no (?:method|getter)[^`]*`(\w+)/,
  (name, files) => {
    if (name === 'init') {
      return {
        title: '`init` is the default export',
        text: "Import it outside the braces: `import init, { … } from '…'`.",
      };
    }
    if (name !== 'memory') return whyNotExported(name, files);
    return {
      title: 'The glue does not export `memory`',
      text: '`init` returns it: `const { memory } = await init();`.',
    };
  },
);

// The linker turns a function that it cannot find into an import from a module named `env`.
const bareExtern = on(/module specifier "env"/, (_, files) => {
  const [name] = captures(
    rustOf(files),
    /(?<!\]\s*)^(?:unsafe )?extern\s*(?:"C")?\s*\{[^}]*?\bfn (\w+)/gm,
  );
  return name ? bareExternHint(name) : undefined;
});

const beforeInit = on(
  /Cannot read properties of undefined \(reading '(\w+)'\)|"(\w+)", wasm is undefined/,
  (name, files) => {
    const isExport =
      name.startsWith('__wbindgen') ||
      new RegExp(`\\bfn (${name}|${name.replace(/^[a-z\d]+_/, '')})\\b`).test(rustOf(files));
    if (!isExport) return undefined;
    return {
      title: 'The module has not loaded yet',
      text: 'Every export needs the wasm instance, which `init` fetches and starts. Put `await init();` before the first call, and mind the `await`.',
    };
  },
);

const noConstructor = on(/null pointer passed to rust|cannot invoke `new` directly/, (_, files) => {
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
});

const usedAfterMove: Rule = (text, files) => {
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

const droppedClosure = on(/closure invoked (?:recursively or )?after being dropped/, (_, files) => {
  const [name = 'closure'] = captures(
    rustOf(files),
    /let (?:mut )?(\w+)[^=;]*=\s*Closure\b/g,
  ).filter((made) => !rustOf(files).includes(`${made}.forget()`));
  return {
    title: 'The `Closure` was dropped',
    text: `Rust drops \`${name}\` when its function ends, and JavaScript called it later. Keep it in a struct for as long as it is needed, or call \`${name}.forget()\` to keep it for good.`,
  };
});

const reentered = on(/recursive use of an object/, (_, files) => {
  const methods = captures(rustOf(files), /pub fn (\w+)\(\s*&mut self\b/g).slice(0, 4);
  return {
    title: 'The object is already borrowed',
    text: `While a \`&mut self\` method${methods.length > 0 ? ` (${quoted(methods)})` : ''} runs, nothing else may use the object, and a callback tried to. Return first, and call back afterwards. A panic inside such a method leaves the object borrowed for good, so look for an earlier error too.`,
  };
});

const UNSUPPORTED: [RegExp, string][] = [
  [
    /\btime not implemented/,
    '`std::time::Instant` and `SystemTime` have no clock to read. The `web-time` crate has both, on top of `performance.now()` and `Date.now()`.',
  ],
  [
    /spawn thread|can't sleep|no_threads/,
    'There are no threads to start or to put to sleep. Do long work in a Web Worker, and wait with a timer.',
  ],
  [
    /./,
    'There are no files, sockets or processes. Have the page read the data, with `fetch` or a file input, and pass the bytes in.',
  ],
];

const noSystem: Rule = (text) => {
  if (!/not (implemented|supported) on this platform|can't sleep/.test(text)) return undefined;
  const advice = UNSUPPORTED.find(([pattern]) => pattern.test(text))?.[1];
  return { title: 'WebAssembly has no operating system', text: advice ?? '' };
};

const silentPanic: Rule = (text) =>
  /RuntimeError: unreachable/.test(text) &&
  !/panicked at|ran out of memory|stack overflowed/.test(text)
    ? {
        title: 'Rust probably panicked',
        text: 'A panic reaches JavaScript as `unreachable`, without its message. To have the message and its line logged to the console, add the `console_error_panic_hook` crate and call `console_error_panic_hook::set_once()` first.',
      }
    : undefined;

const panic = on(/^Rust panicked at (src\/[^:]+:\d+)/m, (place) => ({
  title: 'Rust panicked',
  text: `The program stopped itself at \`${place}\`, for the reason given above. Outside the playground you would see only \`unreachable\`, unless you set \`console_error_panic_hook\`.`,
}));

const staleView: Rule = (text, files) => {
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

const notBigInt = on(/[Cc]an(?:no|')t convert (\S+) to (?:a )?BigInt/, (value) => ({
  title: 'A 64-bit integer is a BigInt',
  text: `\`u64\` and \`i64\` hold more than a JavaScript number can. Pass ${/^-?\d+$/.test(value) ? `\`${value}n\`, or ` : ''}\`BigInt(value)\`.`,
}));

const mapNotObject = on(/Map \{|\{\}|\[object Map\]|undefined/, (_, files) => {
  const rust = rustOf(files);
  const map = /\b(HashMap|BTreeMap)\b/.exec(rust)?.[1];
  if (!map || !/\bto_value\(/.test(rust) || /serialize_maps_as_objects|json_compatible/.test(rust))
    return undefined;
  return {
    title: `A \`${map}\` becomes a \`Map\``,
    text: `serde-wasm-bindgen turns a \`${map}\` into a JavaScript \`Map\`, which has no properties and which \`JSON.stringify\` prints as \`{}\`. Read it with \`.get(key)\`, or serialise with \`Serializer::new().serialize_maps_as_objects(true)\`.`,
  };
});

const noWindow: Rule = (text, files) => {
  const [, file = '', line] = /panicked at ([^:]+):(\d+)/.exec(text) ?? [];
  const statement = (files[file] ?? '')
    .split('\n')
    .slice(Math.max(Number(line) - 2, 0), Number(line))
    .join('');
  const inWorker = /\bWorker\b/.test(pageCodeOf(files) + rustOf(files));
  if (
    !inWorker ||
    !(/\bwindow\(\)/.test(statement) || /(window|document) is not defined/.test(text))
  )
    return undefined;
  return {
    title: 'A worker has no `window`',
    text: '`web_sys::window()` is `None` in a worker, which has no page. Post the result to the page and change the DOM there; for timers and `fetch`, use `js_sys::global()`.',
  };
};

const bundlerOutput = on(/MIME type.*application\/wasm/, () => ({
  title: 'This is output for a bundler',
  text: 'Only a bundler can `import` a `.wasm` file. For a page that loads the glue directly, use the output of `wasm-pack build --target web`, and `await init()`.',
}));

const RULES = [
  missingExport,
  bareExtern,
  beforeInit,
  noConstructor,
  usedAfterMove,
  droppedClosure,
  reentered,
  noSystem,
  silentPanic,
  staleView,
  notBigInt,
  mapNotObject,
  noWindow,
  bundlerOutput,
];

export function hintsForFault(text: string, { files }: Pick<Program, 'files' | 'package'>): Hint[] {
  if (!rustOf(files)) return [];
  const hints = distinct(RULES.map((rule) => rule(text, files)));
  return hints.length > 0 ? hints : distinct([panic(text, files)]);
}
