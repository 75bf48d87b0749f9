/** From saving a file to seeing the change under `npm run dev`, against building the site again. */
import { mkdtemp, readFile, realpath, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { sleep } from '../core/sleep.ts';
import { launchBrowser } from '../host/browser/launch.ts';
import { ROOT } from '../host/paths.ts';
import { output } from '../host/system/process.ts';
import { figure, median, target, timed } from './measure.ts';
import { npmStart } from './server.ts';

export const slow = true;

const WARM_UPS = 1;
const ROUNDS = 5;
/** An author looks at the page before the next edit. */
const LOOKING_MS = 2000;

/** Each file, and text of it that the page of `greet/hello` shows. */
const EDITS = {
  'A step’s title': ['lessons/01-greet/01-hello/index.md', 'Your first function'],
  'A check’s name, until it has run': ['lessons/01-greet/01-hello/checks.ts', 'shows the greeting'],
  'A component of the site': ['site/components/Hints.astro', 'Show a hint'],
} as const;

async function timeEdits(page: Page, path: string, shown: string): Promise<number> {
  const original = await readFile(path, 'utf8');
  const times = [];
  for (let round = 0; round < WARM_UPS + ROUNDS; round++) {
    await page.locator('rock-workbench[data-ready]').waitFor({ state: 'attached' });
    await sleep(LOOKING_MS);
    const text = `${shown} ${round}`;
    const editAndSee = async (): Promise<void> => {
      await writeFile(path, original.replace(shown, text));
      await page.waitForFunction(`document.body?.innerText.includes('${text}')`, 0, {
        polling: 20,
      });
    };
    times.push(await timed(editAndSee));
  }
  return median(times.slice(WARM_UPS));
}

async function underDevServer(clone: string): Promise<Map<string, number>> {
  const { url, stop } = await npmStart(clone, process.env, 'dev');
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    page.setDefaultTimeout(120_000);
    await page.goto(`${url}greet/hello/`);
    const times = new Map<string, number>();
    for (const [name, [file, shown]] of Object.entries(EDITS)) {
      times.set(name, await timeEdits(page, join(clone, file), shown));
    }
    return times;
  } finally {
    await browser.close();
    await stop();
  }
}

export default async function (): Promise<void> {
  const clone = await realpath(await mkdtemp(join(tmpdir(), 'rockpool-bench-')));
  try {
    await output({ file: 'git', args: ['clone', ROOT, clone] });
    const times = await underDevServer(clone);
    const rebuild = await timed(async () => (await npmStart(clone)).stop());
    figure('npm start after an edit, which builds the site', rebuild, 'ms');
    for (const [name, time] of times) {
      figure(name, time, 'ms');
      target('sooner than that build by', rebuild / time, '×', { atLeast: 7 });
    }
  } finally {
    await rm(clone, { recursive: true, force: true, maxRetries: 5 });
  }
}
