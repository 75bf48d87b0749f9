/** Faults in loading the module, and in finding what it exports. */
import { bareExternHint, whyNotExported } from './exports.ts';
import { on } from './fault-rule.ts';
import { captures, rustOf } from './source.ts';

export const missingExport = on(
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
export const bareExtern = on(/module specifier "env"/, (_, files) => {
  const [name] = captures(
    rustOf(files),
    /(?<!\]\s*)^(?:unsafe )?extern\s*(?:"C")?\s*\{[^}]*?\bfn (\w+)/gm,
  );
  return name ? bareExternHint(name) : undefined;
});

export const beforeInit = on(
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

export const bundlerOutput = on(/MIME type.*application\/wasm/, () => ({
  title: 'This is output for a bundler',
  text: 'Only a bundler can `import` a `.wasm` file. For a page that loads the glue directly, use the output of `wasm-pack build --target web`, and `await init()`.',
}));
