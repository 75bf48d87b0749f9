/**
 * A step declares how it is built. A playground project is only its files, whether it is stored,
 * in a link or in a zip, so the same settings are read from them.
 */
import { appToolOf } from '../bundle/app-tool.ts';
import type { BuildOptions } from '../compiler/options.ts';
import { hasLibrary, programRoot } from '../crate-root.ts';
import type { Files } from '../files.ts';
import { buildCommands } from '../project/build-commands.ts';
import { layoutOf, manifestText, usesWebCrates } from '../project/layout.ts';
import type { CargoChoices } from '../protocol.ts';
import { readToml, valueAt } from '../toml.ts';

const BINDINGS = ['bundler', 'nodejs', 'no-modules'] as const;

/** A use of the global that the glue for `--target no-modules` defines, and not Rust's attribute. */
const GLUE_GLOBAL = /(?<![[`\w])wasm_bindgen\s*(\(|\.\w)|=\s*wasm_bindgen\b/;

/** What the project's first `wasm-pack build` or `cargo build` for wasm passes to Cargo. */
function choicesInCommand(files: Files, declared: string[]): CargoChoices | undefined {
  if (declared.length === 0) return undefined;
  const [command = ''] = buildCommands(files).flatMap(
    (file) => file.match(/\b(wasm-pack build|cargo build(?=.*wasm32))[^\n&|;`]*/g) ?? [],
  );
  const named = /(?:--features|-F)[\s=]+(\\?["'][^"']*|[\w,/-]+)/.exec(command)?.[1];
  const names = new Set(named?.match(/[\w-]+/g));
  const features = declared.filter((name) => names.has(name));
  if (features.length === 0) return undefined;
  return { features, ...(command.includes('--no-default-features') && { defaultFeatures: false }) };
}

/** What Trunk's `rel="rust"` link, Dioxus's `dx` or a build command passes to Cargo. */
function cargoChoices(files: Files): CargoChoices | undefined {
  const layout = layoutOf(files);
  const tool = appToolOf(files, layout);
  const declared = Object.keys(valueAt(readToml(manifestText(files) ?? ''), ['features']) ?? {});
  if (!tool) return choicesInCommand(files, declared);
  if (tool === 'dioxus')
    return declared.includes('web') ? { features: ['web'], defaultFeatures: false } : {};

  const links = (files[layout.page ?? ''] ?? '')
    .replace(/<!--[^]*?-->/g, '')
    .match(/<link\s[^>]*>/g);
  const link = links?.find(
    (tag) => /\srel=["']?rust\b(?!-)/.test(tag) && !/data-type=["']?worker/.test(tag),
  );
  const attribute = (name: string): string | undefined =>
    new RegExp(`\\sdata-${name}(?:=(?:["']([^"']*)|([^\\s>]*)))?`)
      .exec(link ?? '')
      ?.slice(1)
      .join('');
  const features =
    attribute('cargo-all-features') === undefined
      ? attribute('cargo-features')?.match(/[^\s,]+/g)
      : declared;
  return {
    ...(attribute('bin') && { bin: attribute('bin') }),
    ...(features && { features }),
    ...(attribute('cargo-no-default-features') !== undefined && { defaultFeatures: false }),
  };
}

export function buildSettings(
  files: Files,
): Pick<BuildOptions, 'target' | 'bindings'> & { cargo?: CargoChoices } {
  const page = Object.entries(files)
    .filter(([path]) => /\.(m?js|ts|html)$/.test(path))
    .map(([, source]) => source);
  const mentions = (text: string): boolean => page.some((source) => source.includes(text));
  const isForTerminal = !hasLibrary(files) && !usesWebCrates(manifestText(files) ?? '');
  const isApp = appToolOf(files, layoutOf(files)) !== undefined;
  if (programRoot(files) in files && ((isForTerminal && !isApp) || mentions('wasm32-wasip1/'))) {
    return { target: 'wasi', bindings: [], cargo: undefined };
  }
  const usesGlobal = page.some(
    (source) => GLUE_GLOBAL.test(source) && !source.includes('__wbindgen_'),
  );
  const bindings = BINDINGS.filter(
    (name) => mentions(`pkg-${name}/`) || (name === 'no-modules' && usesGlobal),
  );
  const target = mentions('WasmBindgenTestContext') ? 'test' : 'web';
  return { target, bindings, cargo: cargoChoices(files) };
}
