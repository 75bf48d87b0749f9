/** The same edits to `life`, through our compiler and through wasm-pack. */
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { standaloneProject } from '../core/project/standalone.ts';
import type { CompileResponse } from '../core/protocol.ts';
import type { Assets } from '../host/assets/assets.ts';
import { CACHE } from '../host/paths.ts';
import { writeFiles } from '../host/system/disk.ts';
import { output } from '../host/system/process.ts';
import { wasmPackBuild } from '../host/toolchain/wasm-pack.ts';
import { openWorkspace } from '../host/workspace.ts';
import { edited, heaviestEdit, lessonEdits, type Site } from './edits.ts';
import { figure, median, target, timed } from './measure.ts';
import { npmStart } from './server.ts';

/** The first edits to a step leave incremental state for the rest, with wasm-pack as with us. */
const WARM_UPS = 2;
const ROUNDS = 5;

/** Milliseconds. */
type Times = Record<'ours' | 'dev' | 'release', number>;

async function race(site: Site, url: string, assets: Assets): Promise<Times> {
  const { step, file } = site;
  const project = await mkdtemp(join(tmpdir(), 'rockpool-bench-'));
  const pack = async (profile: string): Promise<string> =>
    output(await wasmPackBuild(project, ['--target', 'web', profile], join(CACHE, 'test-target')));
  const compile = async (text: string): Promise<void> => {
    const files = { ...step.solution, [file]: text };
    const body = JSON.stringify({ step: step.id, files, learner: 'bench' });
    const response = await fetch(`${url}api/compile`, { method: 'POST', body });
    const answer = (await response.json()) as CompileResponse;
    if (!answer.ok) throw new Error(JSON.stringify(answer));
  };
  const rounds: Times[] = [];
  try {
    await writeFiles(project, await standaloneProject(step, step.solution, assets.load));
    for (let round = 0; round < WARM_UPS + ROUNDS; round++) {
      const text = edited(site);
      await writeFiles(project, { [file]: text });
      rounds.push({
        dev: await timed(() => pack('--dev')),
        ours: await timed(() => compile(text)),
        release: await timed(() => pack('--release')),
      });
    }
  } finally {
    await rm(project, { recursive: true });
  }
  const of = (way: keyof Times): number => median(rounds.slice(WARM_UPS).map((one) => one[way]));
  const times = { ours: of('ours'), dev: of('dev'), release: of('release') };
  const rivals = `--dev ${Math.round(times.dev)}, --release ${Math.round(times.release)}`;
  figure(site.name, times.ours, `ms (${rivals})`);
  return times;
}

function compare(label: string, all: Times[]): void {
  for (const [way, atLeast] of [['dev', 2] as const, ['release', 8] as const]) {
    const ratio = median(all.map((times) => times[way] / times.ours));
    target(`${label}: sooner than --${way}`, ratio, '×', { atLeast });
  }
}

export default async function (): Promise<void> {
  const { course, assets } = await openWorkspace();
  await (await npmStart()).stop();
  const before = performance.now();
  const { url, stop } = await npmStart();
  target('a second npm start', (performance.now() - before) / 1000, 's', { atMost: 3 });
  try {
    const steps: Times[] = [];
    for (const site of lessonEdits(course)) steps.push(await race(site, url, assets));
    compare('the median step', steps);
    compare('the heaviest edit', [await race(heaviestEdit(course), url, assets)]);
  } finally {
    await stop();
  }
}
