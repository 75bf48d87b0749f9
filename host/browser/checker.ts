/** Runs checks from the command line, in the same frame as the site, inside a headless browser. */
import type { Browser, Page } from 'playwright-core';
import type { CheckReport } from '../../core/check/report.ts';
import type { CheckJob, Harness } from '../../core/check/job.ts';
import { HARNESS, type Assets } from '../assets/assets.ts';
import { launchBrowser } from './launch.ts';

/** Nobody is watching a command, and its machine may be busy, so it waits longer than the page. */
const PATIENCE_FACTOR = 3;

/** Answered from memory. Like a workshop's address, it is not a secure context. */
const HOME = 'http://harness.invalid/';

export class Checker {
  readonly #assets: Pick<Assets, 'load'>;
  readonly #idle: Page[] = [];
  #browser: Promise<Browser> | undefined;

  constructor(assets: Pick<Assets, 'load'>) {
    this.#assets = assets;
  }

  /** Calls may overlap. Each has a page of its own, so that one hung program holds up no other. */
  async check(job: CheckJob): Promise<CheckReport> {
    const page = this.#idle.pop() ?? (await this.#newPage());
    const program = { ...job.program, patience: job.program.patience * PATIENCE_FACTOR };
    let reusable = false;
    try {
      const report = await page.evaluate(
        (json) => (globalThis as unknown as Harness).check(JSON.parse(json) as CheckJob),
        JSON.stringify({ ...job, program }),
      );
      reusable = !report.hung;
      return report;
    } finally {
      if (reusable) this.#idle.push(page);
      else await page.context().close();
    }
  }

  async close(): Promise<void> {
    await (await this.#browser?.catch(() => undefined))?.close();
  }

  async #newPage(): Promise<Page> {
    const browser = await (this.#browser ??= launchBrowser());
    const page = await browser.newPage({ offline: true });
    await page.route(`${HOME}**`, async (route) => {
      const path = route.request().url().slice(HOME.length);
      if (!path) return route.fulfill({ contentType: 'text/html', body: '<!doctype html><body>' });
      const body = await this.#assets.load(path).catch((error: Error) => error);
      return route.fulfill(
        typeof body === 'string' ? { body } : { status: 404, body: body.message },
      );
    });
    await page.goto(HOME);
    await page.addScriptTag({ content: await this.#assets.load(HARNESS) });
    return page;
  }
}
