/** The playground's part of `play/`. */
import { ASSETS } from '../../core/assets.ts';
import type { Compiler } from '../../core/compiler/compiler.ts';
import type { Course } from '../../core/course/types.ts';
import { crateFiles, MANIFEST, type Files } from '../../core/files.ts';
import { PLAYGROUND_ASSETS } from '../../core/playground/assets.ts';
import { loadSamples, SAMPLES_GLOB } from '../../core/playground/samples.ts';
import { buildSettings } from '../../core/playground/settings.ts';
import { PLAYGROUND } from '../../core/protocol.ts';
import { readWebSys } from '../compiler/web-sys.ts';
import { readContent } from '../course.ts';
import { ROOT } from '../paths.ts';
import { bundle } from './bundle.ts';
import { npmSettings } from './npm.ts';

type Make = (signal?: AbortSignal) => Promise<string>;

/** The source of each course crate that another depends on, in a folder of its name. */
function sharedCrates(course: Course): Files {
  const isShared = (id: string): boolean =>
    Object.values(course.crates).some((crate) => crate[MANIFEST]?.includes(`"../${id}"`));
  const entries = Object.entries(course.crates)
    .filter(([id]) => isShared(id))
    .flatMap(([id, crate]) =>
      Object.entries(crateFiles(crate)).map(([path, text]) => [`${id}/${path}`, text]),
    );
  return Object.fromEntries(entries);
}

export function playgroundAssets(course: Course, compiler: Compiler): [string, Make][] {
  const samples = loadSamples(readContent(ROOT, SAMPLES_GLOB)).filter(({ prebuilt }) => prebuilt);
  const compile = (files: Files, signal?: AbortSignal): Promise<unknown> =>
    compiler.compile(files, buildSettings(files), { signal });

  const listFeatures: Make = async (signal) => {
    // Cargo unpacks web-sys when something first needs it, as the DOM template does.
    const { features } = await readWebSys().catch(async () => {
      await compile(samples.find(({ id }) => id === 'dom')?.files ?? {}, signal);
      return readWebSys();
    });
    // These two are not browser APIs.
    return JSON.stringify(Object.keys(features).filter((name) => !/^(default|std)$/.test(name)));
  };

  return [
    [PLAYGROUND_ASSETS.tracer, () => bundle('site/trace/frame/main.ts')],
    [PLAYGROUND_ASSETS.tester, () => bundle('site/test-runner/frame.ts')],
    [PLAYGROUND_ASSETS.frame, () => bundle('site/preview/project-frame/main.ts', 'iife')],
    [PLAYGROUND_ASSETS.components, () => bundle('core/bundle/components/compile.ts')],
    [PLAYGROUND_ASSETS.sassWorker, () => bundle('site/playground/page/sass.worker.ts', 'iife')],
    [PLAYGROUND_ASSETS.npm, async () => JSON.stringify(await npmSettings())],
    [PLAYGROUND_ASSETS.webSysFeatures, listFeatures],
    [ASSETS.exportFiles(PLAYGROUND), async () => JSON.stringify(sharedCrates(course))],
    ...samples.map(({ id, files }): [string, Make] => [
      PLAYGROUND_ASSETS.prebuilt(id),
      async (signal) => JSON.stringify(await compile(files, signal)),
    ]),
  ];
}
