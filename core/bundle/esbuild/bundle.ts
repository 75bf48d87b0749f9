/** Runs esbuild on a page's entries, and then on each worker that they start. */
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import type { BuildFailure, BuildOptions, Message } from 'esbuild-wasm';
import type { Place } from '../../check/evidence.ts';
import { dependenciesOf, readPackageJson } from '../../npm/package-json.ts';
import type { Served } from '../../page/prepare.ts';
import { nameOf } from '../../project/path.ts';
import { isComponent } from '../components/index.ts';
import { PROJECT } from '../config.ts';
import type { Job } from '../job.ts';
import { stemOf } from '../paths.ts';
import type { GlueImport } from '../place-package.ts';
import type { Recipe } from '../recipes/recipe.ts';
import { typeScriptSettings } from '../recipes/tsconfig.ts';
import { spanOf } from '../report.ts';
import type { Draft } from '../types.ts';
import { workerStarter } from './modules.ts';
import { NAMESPACE, ProjectPlugin, type Start } from './plugin.ts';
import { Resolver } from './resolver.ts';

export type { Start };

export interface Bundle extends Pick<Draft, 'startsItself' | 'glueImports' | 'sourceOf'> {
  written: Served;
  /** The files that were read. */
  inputs: string[];
  outputs: Map<Start, { script: string; style?: string }>;
}

const OPTIONS = {
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'browser',
  target: 'es2022',
  charset: 'utf8',
  outdir: 'out',
  entryNames: '[name]-[hash]',
  chunkNames: 'chunk-[hash]',
  sourcemap: 'external',
  sourcesContent: false,
  metafile: true,
  write: false,
  logLevel: 'silent',
  logLimit: 0,
} satisfies BuildOptions;

const GLOBALS = {
  global: 'globalThis',
  'process.env': '{}',
  'process.env.NODE_ENV': '"production"',
  'import.meta.hot': 'undefined',
  'module.hot': 'undefined',
};

const unprefixed = (path: string): string =>
  path.replace(new RegExp(`^.*?${NAMESPACE}:`), '').replace(/\?[\w-]+$/, '');

function reportError(
  { files, report }: Job,
  plugin: ProjectPlugin,
  { text, location }: Message,
): void {
  if (!location) return report.error(text);
  const path = unprefixed(location.file);
  const start = plugin.starts.get(path);
  const file = start?.blame ?? start?.from ?? path;
  if (!Object.hasOwn(files, file))
    return report.error(`${text} (in ${file.replace(/^node_modules\//, '')})`);
  if (start?.blame) return report.error(text, spanOf(file, files[file] ?? '', 'entry'));
  // esbuild counts columns in bytes.
  const bytes = new TextEncoder().encode(location.lineText);
  const columnAt = (byte: number): number =>
    new TextDecoder().decode(bytes.subarray(0, byte)).length + 1;
  const { line, column, length } = location;
  if (isComponent(file)) {
    // The place is in what the component was compiled to, so the same words are looked for.
    const words = location.lineText.slice(columnAt(column) - 1, columnAt(column + length) - 1);
    return report.error(text, spanOf(file, files[file] ?? '', words.replace(/^["']|["']$/g, '')));
  }
  report.error(text, {
    file,
    line,
    column: columnAt(column),
    endLine: line,
    endColumn: columnAt(column + Math.max(length, 1)),
  });
}

function startOfGlueImport(specifier: string, all: GlueImport[], folder: string): Start {
  const uses = all.filter((one) => one.specifier === specifier);
  const names = new Set(uses.flatMap((one) => one.names ?? []));
  const from = `from ${JSON.stringify(specifier)};`;
  const whole = uses.some((one) => !one.names) ? `export * ${from}` : '';
  return {
    name: 'for-crate',
    from: `${folder}glue.js`,
    code: `${whole} export { ${[...names].join(', ')} } ${from}`,
  };
}

export async function bundle(job: Job, recipe: Recipe, starts: Start[]): Promise<Bundle> {
  const { files, tools, layout } = job;
  const [build, typescript] = await Promise.all([
    tools.bundler(),
    typeScriptSettings(files, recipe.root),
  ]);
  const plugin = new ProjectPlugin(job, recipe, new Resolver(job, recipe, typescript));
  const dependencies = dependenciesOf(readPackageJson(files, recipe.root));
  const written: Served = {};
  const inputs: string[] = [];
  const outputs: Bundle['outputs'] = new Map();
  const maps = new Map<string, string | TraceMap>();

  async function run(group: Start[]): Promise<void> {
    const entryPoints = group.map((start) => {
      const id = `start ${plugin.starts.size}`;
      plugin.starts.set(id, start);
      return { in: id, out: start.name.replace(/[^\w-]+/g, '') || 'main' };
    });
    try {
      const { outputFiles, metafile } = await build({
        ...OPTIONS,
        entryPoints,
        plugins: [{ name: plugin.name, setup: plugin.setup }],
        define: { ...GLOBALS, ...recipe.define },
        tsconfigRaw: typescript.raw,
        jsx: typescript.raw.compilerOptions?.jsxFactory ? 'transform' : 'automatic',
        jsxImportSource:
          'preact' in dependencies && !('react' in dependencies) ? 'preact' : undefined,
        minify: tools.isPublished ?? false,
      });
      inputs.push(...Object.keys(metafile.inputs).map(unprefixed));
      for (const { path, text } of outputFiles) {
        const name = nameOf(path.replaceAll('\\', '/'));
        if (name.endsWith('.map')) maps.set(name.slice(0, -'.map'.length), text);
        else written[name] = text;
      }
      for (const [path, { entryPoint = '', cssBundle }] of Object.entries(metafile.outputs)) {
        const start = plugin.starts.get(unprefixed(entryPoint));
        if (start)
          outputs.set(start, { script: nameOf(path), style: cssBundle && nameOf(cssBundle) });
      }
    } catch (error) {
      const { errors } = error as Partial<BuildFailure>;
      if (!errors) throw error;
      for (const message of errors) reportError(job, plugin, message);
    }
  }

  // In one build with the page, so that a module which both import runs once.
  const specifiers = [...new Set(job.glueImports.map(({ specifier }) => specifier))];
  const forGlue = specifiers.map((one) =>
    startOfGlueImport(one, job.glueImports, `${layout.crate}pkg/`),
  );
  await run([...starts, ...forGlue]);
  // A map's loop also meets the workers that a worker starts.
  for (const [path, starter] of plugin.workers) {
    const start = {
      name: stemOf(path),
      from: path,
      code: `import ${JSON.stringify(PROJECT + path)};`,
    };
    await run([start]);
    written[starter] = workerStarter(`./${outputs.get(start)?.script}`);
  }

  function sourceOf({ file, line, column }: Place): Place | undefined {
    const map = maps.get(file);
    if (!map) return undefined;
    const traced = typeof map === 'string' ? new TraceMap(map) : map;
    maps.set(file, traced);
    const found = originalPositionFor(traced, { line, column: Math.max(column - 1, 0) });
    if (found.source === null) return undefined;
    const path = unprefixed(decodeURI(found.source));
    if (isComponent(path)) return undefined;
    return {
      file: plugin.starts.get(path)?.from ?? path,
      line: found.line,
      column: found.column + 1,
    };
  }

  return {
    written: { ...plugin.assets, ...written },
    inputs,
    outputs,
    startsItself: !plugin.callsInit,
    glueImports: Object.fromEntries(
      forGlue.map((start, at) => [specifiers[at], outputs.get(start)?.script]),
    ),
    sourceOf,
  };
}
