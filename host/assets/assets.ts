/** All that the site loads from `play/`. `serve` makes each when asked; `build` makes them all. */
import { existsSync, readdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { ASSETS } from '../../core/assets.ts';
import { exportTests } from '../../core/check/rust-tests.ts';
import type { Compiler } from '../../core/compiler/compiler.ts';
import type { Course, Lesson } from '../../core/course/types.ts';
import { MANIFEST } from '../../core/files.ts';
import { OFFLINE } from '../../core/offline.ts';
import { PLAYGROUND_ASSETS } from '../../core/playground/assets.ts';
import { rootOf } from '../course.ts';
import { IS_CHECKOUT, ROOT } from '../paths.ts';
import { once } from '../system/once.ts';
import { bundle } from './bundle.ts';
import { exportFiles } from './export-files.ts';
import { playgroundAssets } from './playground.ts';

type Make = (signal?: AbortSignal) => Promise<string>;

/** The built site that an installed package holds. */
export const PACKED_SITE = join(ROOT, 'dist');

/** The script through which the command line drives the frame. */
export const HARNESS = 'play/harness.js';

/** The script that `serve --watch` adds to every page. */
export const WATCHER = 'play/watch.js';

function sharedAssets(): [string, Make][] {
  const folder = join(ROOT, 'site/libraries');
  const names = existsSync(folder) ? readdirSync(folder) : [];
  const libraries = names.filter((name) => /^[\w-]+\.ts$/.test(name));
  return [
    [ASSETS.frame, () => bundle('site/preview/frame/main.ts', 'iife')],
    [ASSETS.checker, () => bundle('site/preview/checker/main.ts')],
    [OFFLINE.script, () => bundle('site/offline/worker.ts', 'iife')],
    [ASSETS.inspector, () => bundle('site/inspect/frame/main.ts')],
    [ASSETS.rustcWorker, () => bundle('site/compiler/compiler.worker.ts', 'iife')],
    [ASSETS.rustcRunner, () => bundle('core/compiler/wasm/runner.worker.ts', 'iife')],
    [ASSETS.rustcUnpacker, () => bundle('site/compiler/unpacker.worker.ts', 'iife')],
    [HARNESS, () => bundle('site/preview/harness.ts', 'iife')],
    [WATCHER, () => bundle('site/client/watch.ts')],
    ...libraries.map((name): [string, Make] => [
      ASSETS.library(basename(name, '.ts')),
      () => bundle(`site/libraries/${name}`),
    ]),
  ];
}

function lessonAssets(lesson: Lesson, course: Course, compiler: Compiler): [string, Make][] {
  const script = (path: string): Promise<string> => bundle(path, 'esm', rootOf(course, lesson));
  const assets: [string, Make][] = [
    [ASSETS.exportFiles(lesson.id), async () => JSON.stringify(exportFiles(course, lesson))],
  ];
  if (lesson.hasContract) {
    assets.push([ASSETS.contract(lesson.id), () => script(`${lesson.folder}/contract.ts`)]);
  }
  for (const step of lesson.steps) {
    const checks: Make = async () =>
      (step.hasChecks ? await script(`${step.folder}/checks.ts`) : '') +
      (step.testCases ? exportTests(step.testCases) : '');
    assets.push([ASSETS.checks(step.id), checks]);
    for (const version of ['starter', 'solution'] as const) {
      if (!(MANIFEST in step[version])) continue;
      const prebuild: Make = async (signal) =>
        JSON.stringify(await compiler.compile(step[version], step, { signal }));
      assets.push([ASSETS.prebuilt(step.id, version), prebuild]);
    }
  }
  return assets;
}

/** Loads the scripts that are the same for every course. */
export const sharedScripts: Pick<Assets, 'load'> = {
  load: async (path) =>
    (IS_CHECKOUT && new Map(sharedAssets()).get(path)?.()) ||
    readFile(join(PACKED_SITE, path), 'utf8'),
};

export class Assets {
  readonly #makers: Map<string, Make>;
  /** The paths that an installed package does not hold, since they are another course's, or its host's. */
  readonly #foreign = new Set<string>([PLAYGROUND_ASSETS.npm]);
  readonly #script = once((path: string) => this.#make(path));

  constructor(course: Course, compiler: Compiler) {
    const ofLessons = course.lessons.flatMap((lesson) => {
      const assets = lessonAssets(lesson, course, compiler);
      if (!lesson.builtIn) for (const [path] of assets) this.#foreign.add(path);
      return assets;
    });
    this.#makers = new Map([
      ...sharedAssets(),
      ...ofLessons,
      ...playgroundAssets(course, compiler),
    ]);
  }

  get paths(): string[] {
    return [...this.#makers.keys()];
  }

  has(path: string): boolean {
    return this.#makers.has(path);
  }

  /** Builds are large and have a cache on disk, so only scripts are kept in memory. */
  load = (path: string, signal?: AbortSignal): Promise<string> => {
    if (!IS_CHECKOUT && !this.#foreign.has(path)) return readFile(join(PACKED_SITE, path), 'utf8');
    return path.endsWith('.js') ? this.#script(path) : this.#make(path, signal);
  };

  async #make(path: string, signal?: AbortSignal): Promise<string> {
    const make = this.#makers.get(path);
    if (!make) throw new Error(`There is no ${path}`);
    return make(signal);
  }
}
