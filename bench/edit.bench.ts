/** One edit to the finished `life` crate: our compiler against wasm-pack, and then the whole run. */
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findLesson, lastStep } from '../core/course/find.ts';
import type { Step } from '../core/course/types.ts';
import { standaloneProject } from '../core/project/standalone.ts';
import type { CompileResponse } from '../core/protocol.ts';
import { launchBrowser } from '../host/browser/launch.ts';
import { CACHE } from '../host/paths.ts';
import { writeFiles } from '../host/system/disk.ts';
import { output } from '../host/system/process.ts';
import { wasmPackBuild } from '../host/toolchain/wasm-pack.ts';
import { openWorkspace } from '../host/workspace.ts';
import { figure, median, target, timed } from './measure.ts';
import { npmStart } from './server.ts';

const WARM_UPS = 2;
const ROUNDS = 9;
const FILE = 'src/tick.rs';

/** A line in `tick` that the optimiser must keep. It is new each time, so no cache has the answer. */
function edit({ solution }: Step): string {
  const source = solution[FILE] ?? '';
  const line = `std::hint::black_box(${Math.floor(Math.random() * 2 ** 31)});`;
  const edited = source.replace(/fn tick\(&mut self\) \{/, `$& ${line}`);
  if (edited === source) throw new Error(`${FILE} has no tick to edit`);
  return edited;
}

async function againstWasmPack(step: Step, url: string, project: string): Promise<void> {
  const pack = async (profile: string): Promise<string> =>
    output(await wasmPackBuild(project, ['--target', 'web', profile], join(CACHE, 'test-target')));
  const times = { ours: [] as number[], dev: [] as number[], release: [] as number[] };
  for (let round = 0; round < WARM_UPS + ROUNDS; round++) {
    const files = { ...step.solution, [FILE]: edit(step) };
    await writeFiles(project, { [FILE]: files[FILE] });
    times.dev.push(await timed(() => pack('--dev')));
    times.release.push(await timed(() => pack('--release')));
    const body = JSON.stringify({ step: step.id, files, learner: 'bench' });
    times.ours.push(
      await timed(async () => {
        const answer = (await (
          await fetch(`${url}api/compile`, { method: 'POST', body })
        ).json()) as CompileResponse;
        if (!answer.ok) throw new Error(JSON.stringify(answer));
      }),
    );
  }
  const [ours = NaN, dev = NaN, release = NaN] = Object.values(times).map((all) =>
    median(all.slice(WARM_UPS)),
  );
  figure('POST /api/compile', ours, 'ms');
  figure('wasm-pack build --dev', dev, 'ms');
  figure('wasm-pack build --release', release, 'ms');
  target('sooner than --dev', dev / ours, '×', { atLeast: 2 });
  target('sooner than --release', release / ours, '×', { atLeast: 8 });
}

/** Resolves with the times from the next Ctrl+Enter: to the frame's `started`, and of its compile. */
const WATCH_RUN = `window.run = new Promise((resolve) => {
  let pressed;
  addEventListener('keydown', (event) => (pressed = event.timeStamp), { capture: true });
  window.onStarted = () => pressed && resolve({
    whole: performance.now() - pressed,
    compile: performance.getEntriesByType('resource').findLast(({ name }) => name.endsWith('api/compile')).duration,
  });
}); performance.clearResourceTimings()`;

/** The frame speaks to the page over a port, so the benchmark listens on every port made. */
const OVERHEAR = `window.MessageChannel = class extends MessageChannel {
  constructor() {
    super();
    this.port1.addEventListener('message', ({ data }) => data?.event?.type === 'started' && window.onStarted?.());
  }
}`;

async function fromKeyPress(step: Step, url: string): Promise<void> {
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    await page.addInitScript(`if (top === self) { ${OVERHEAR} }`);
    await page.goto(`${url}${step.id}/`);
    await page
      .locator('rock-workbench[data-ready]')
      .waitFor({ state: 'attached', timeout: 120_000 });
    const runs: { whole: number; compile: number }[] = [];
    for (let round = 0; round < WARM_UPS + ROUNDS; round++) {
      await page.locator('.files-menu summary').click();
      await page.locator('.menu-item', { hasText: FILE }).click();
      await page.keyboard.press('ControlOrMeta+a');
      await page.locator('#source :focus').evaluate((editor, text) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData('text/plain', text);
        editor.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
      }, edit(step));
      await page.evaluate(WATCH_RUN);
      // A person lifts their hands before they press Run, and the editor has drawn by then.
      await page.waitForTimeout(300);
      await page.keyboard.press('ControlOrMeta+Enter');
      runs.push(await page.evaluate('window.run'));
      // The checks follow each run, and should be over before the next.
      await page.waitForTimeout(3000);
    }
    const measured = runs.slice(WARM_UPS);
    figure('Ctrl+Enter to the running program', median(measured.map(({ whole }) => whole)), 'ms');
    figure('the compile within that', median(measured.map(({ compile }) => compile)), 'ms');
    target(
      'the whole, against the compile',
      median(measured.map(({ whole, compile }) => whole / compile)),
      '×',
      { atMost: 1.5 },
    );
  } finally {
    await browser.close();
  }
}

export default async function (): Promise<void> {
  const { course, assets } = await openWorkspace();
  const step = lastStep(findLesson(course, 'life'));
  await (await npmStart()).stop();
  const before = performance.now();
  const { url, stop } = await npmStart();
  target('a second npm start', (performance.now() - before) / 1000, 's', { atMost: 3 });

  const project = await mkdtemp(join(tmpdir(), 'rockpool-bench-'));
  try {
    await writeFiles(project, await standaloneProject(step, step.solution, assets.load));
    await againstWasmPack(step, url, project);
    await fromKeyPress(step, url);
  } finally {
    await stop();
    await rm(project, { recursive: true });
  }
}
