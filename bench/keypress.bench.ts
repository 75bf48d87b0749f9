/**
 * From the last keystroke of an edit to the running program, and to the verdict. Each is set
 * against the same edit with the fixed pause, which the page uses when its compiler is shared.
 */
import type { Page } from 'playwright-core';
import { sleep } from '../core/sleep.ts';
import { Bench } from '../e2e/support/bench.ts';
import { launchBrowser } from '../host/browser/launch.ts';
import { readCourse } from '../host/course.ts';
import { edited, heaviestEdit, lessonEdits, type Site } from './edits.ts';
import { figure, median, target } from './measure.ts';
import { npmStart } from './server.ts';

const WARM_UPS = 2;
const ROUNDS = 15;
const KEY_MS = 60;
/** A learner reads a verdict before typing again. */
const READING_MS = 1000;

interface Times {
  running: number;
  verdict: number;
}

/** Resolves with the times from the last key to the frame's `started`, and to the verdict. */
const WATCH_RUN = `window.run = new Promise((resolve) => {
  let pressed, running;
  addEventListener('keydown', ({ timeStamp }) => ((pressed = timeStamp), (running = 0)), true);
  window.onStarted = () => (running ||= performance.now() - pressed);
  const root = document.querySelector('rock-workbench');
  new MutationObserver(() => {
    if (running && /passed|failed/.test(root.dataset.verdict)) resolve({ running, verdict: performance.now() - pressed });
  }).observe(root, { attributeFilter: ['data-verdict'] });
}); 0`;

/** The frame speaks to the page over a port, so the benchmark listens on every port made. */
const OVERHEAR = `window.MessageChannel = class extends MessageChannel {
  constructor() {
    super();
    this.port1.addEventListener('message', ({ data }) => data?.event?.type === 'started' && window.onStarted?.());
  }
}`;

/** Pastes the edit, and then types a short statement at the end of the file, key by key. */
async function typeEdit(page: Page, site: Site, fixedPause: boolean): Promise<Times> {
  // A workshop's compiler is a shared one.
  const change = fixedPause ? { workshop: 'teacher' } : {};
  await page.unrouteAll({ behavior: 'ignoreErrors' });
  await page.route('**/api/health', async (route) => {
    await route.fulfill({ json: { ...(await (await route.fetch()).json()), ...change } });
  });
  const asked = page.waitForResponse('**/api/health');
  await page.evaluate(`dispatchEvent(new Event('focus'))`);
  await asked;
  await sleep(READING_MS);

  await new Bench(page).write(site.file, `${edited(site)}\nconst _: u8 = `);
  await page.evaluate(WATCH_RUN);
  await page.keyboard.type('12;', { delay: KEY_MS });
  return page.evaluate('window.run');
}

async function measure(page: Page, url: string, site: Site): Promise<void> {
  await page.goto(`${url}${site.step.id}/`);
  await page.locator('rock-workbench[data-ready]').waitFor({ state: 'attached', timeout: 120_000 });
  const rounds: { early: Times; fixed: Times }[] = [];
  for (let round = 0; round < WARM_UPS + ROUNDS; round++) {
    rounds.push({
      early: await typeEdit(page, site, false),
      fixed: await typeEdit(page, site, true),
    });
  }
  for (const end of ['running', 'verdict'] as const) {
    const early = median(rounds.slice(WARM_UPS).map(({ early }) => early[end]));
    const fixed = median(rounds.slice(WARM_UPS).map(({ fixed }) => fixed[end]));
    figure(`${site.name}: last key to ${end}`, early, 'ms');
    figure('the same, with the fixed pause', fixed, 'ms');
    target('the first, against the second', early / fixed, '×', { atMost: 0.67 });
  }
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
