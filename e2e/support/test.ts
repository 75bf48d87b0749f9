/** `test`, with the site running at `baseURL`. Addresses are relative: `page.goto('greet/')`. */
import { test as base, expect } from '@playwright/test';
import { Bench } from './bench.ts';
import { buildDist, DIST, hostFiles, startRockpool, type Site } from './servers.ts';

export interface Options {
  hosting: 'served' | 'static';
}

/** A new machine may have a toolchain to install first. */
const START_TIMEOUT_MS = 30 * 60_000;

export const test = base.extend<{ bench: Bench; analyzer: boolean }, Options & { site: Site }>({
  hosting: ['served', { option: true, scope: 'worker' }],
  site: [
    async ({ hosting }, use) => {
      if (hosting === 'static') await buildDist();
      const site = await (hosting === 'static' ? hostFiles(DIST) : startRockpool());
      await use(site);
      await site.stop();
    },
    { scope: 'worker', timeout: START_TIMEOUT_MS },
  ],
  baseURL: ({ site }, use) => use(site.url),
  /** rust-analyzer costs each page seconds of work, so it loads only where a test asks for it. */
  analyzer: [false, { option: true }],
  context: async ({ context, analyzer }, use) => {
    const absent = { status: 404 };
    if (!analyzer)
      await context.route('**/play/analyzer/index.json', (route) => route.fulfill(absent));
    await use(context);
  },
  bench: async ({ page }, use) => {
    const errors: string[] = [];
    page.on('pageerror', ({ stack = '' }) => errors.push(stack));
    await use(new Bench(page));
    // The frame's own errors are often what a test is about.
    expect(errors.filter((stack) => stack.includes('/_astro/'))).toEqual([]);
  },
});

export { expect };
