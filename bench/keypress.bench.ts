/** From Ctrl+Enter to the running program, against the compile within that. */
import type { Page } from 'playwright-core';
import { Bench } from '../e2e/support/bench.ts';
import { launchBrowser } from '../host/browser/launch.ts';
import { readCourse } from '../host/course.ts';
import { edited, heaviestEdit, lessonEdits, type Site } from './edits.ts';
import { figure, median, target } from './measure.ts';
import { npmStart } from './server.ts';

const WARM_UPS = 2;
const ROUNDS = 9;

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

async function measure(page: Page, url: string, site: Site): Promise<void> {
  await page.goto(`${url}${site.step.id}/`);
  await page.locator('rock-workbench[data-ready]').waitFor({ state: 'attached', timeout: 120_000 });
  const runs: { whole: number; compile: number }[] = [];
  for (let round = 0; round < WARM_UPS + ROUNDS; round++) {
    await new Bench(page).write(site.file, edited(site));
    await page.evaluate(WATCH_RUN);
    // A person lifts their hands before they press Run, and the editor has drawn by then.
    await page.waitForTimeout(300);
    await page.keyboard.press('ControlOrMeta+Enter');
    runs.push(await page.evaluate('window.run'));
    // The checks follow each run, and should be over before the next.
    await page.waitForTimeout(2000);
  }
  const measured = runs.slice(WARM_UPS);
  figure(`${site.name}: the whole`, median(measured.map(({ whole }) => whole)), 'ms');
  figure('the compile within that', median(measured.map(({ compile }) => compile)), 'ms');
  const ratio = median(measured.map(({ whole, compile }) => whole / compile));
  target('the whole, against the compile', ratio, '×', { atMost: 1.5 });
}

export default async function (): Promise<void> {
  const course = readCourse();
  const firstTick = lessonEdits(course).filter(({ name }) => name === 'life/tick');
  const { url, stop } = await npmStart();
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    await page.addInitScript(`if (top === self) { ${OVERHEAR} }`);
    for (const site of [...firstTick, heaviestEdit(course)]) await measure(page, url, site);
  } finally {
    await browser.close();
    await stop();
  }
}
