import { cp, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { addOfflineWorker } from '../host/assets/offline.ts';
import type { Bench } from './support/bench.ts';
import { hello, RUST, second } from './support/course.ts';
import { DIST, hostFiles } from './support/servers.ts';
import { expect, test as base } from './support/test.ts';

/** A copy of the built site that a test may change, on a host that it may stop. */
const test = base.extend<{ own: { root: string; url: string; stop(): Promise<void> } }>({
  own: async ({ site }, use, { outputDir }) => {
    // Asking for the shared site is what builds it.
    void site;
    const root = join(outputDir, 'site');
    await cp(DIST, root, { recursive: true, filter: (path) => !path.endsWith('analyzer') });
    await addOfflineWorker(root);
    const host = await hostFiles(root);
    await use({ root, ...host });
    await host.stop();
    await rm(root, { recursive: true });
  },
});

async function save(bench: Bench, url: string) {
  await bench.page.goto(url);
  expect(await bench.page.evaluate(() => navigator.serviceWorker.controller)).toBeNull();
  await bench.siteMenu('Use offline…');
  await bench.button('Save the course').click();
  await expect(bench.page.getByRole('dialog')).toContainText('The whole course is saved');
}

test('a saved site runs and checks a step with its host gone @static', async ({ bench, own }) => {
  await save(bench, `${own.url}greet/`);
  await own.stop();
  await bench.open(own.url + hello.id);
  await bench.write(RUST, hello.solution[RUST]);
  await expect(bench.checks).toContainText('prebuilt module passes');
});

test('an update is used whole or not at all @static', async ({ bench, page, own }) => {
  await save(bench, `${own.url}greet/`);
  const retitle = async ({ id }: { id: string }, title: string) => {
    const path = join(own.root, id, 'index.html');
    await writeFile(
      path,
      (await readFile(path, 'utf8')).replace(/<h1>.*?<\/h1>/, `<h1>${title}</h1>`),
    );
  };
  const heading = page.getByRole('heading', { level: 1 });

  // A deployment that is half done: one page is not the one that the worker lists.
  await retitle(hello, 'New first');
  await retitle(second, 'New second');
  await addOfflineWorker(own.root);
  await retitle(second, 'Newest second');
  const outcome = await page.evaluate(async () => {
    const { installing } = await (await navigator.serviceWorker.ready).update();
    return new Promise((resolve) =>
      installing?.addEventListener('statechange', () => resolve(installing.state)),
    );
  });
  expect(outcome).toBe('redundant');

  await addOfflineWorker(own.root);
  await page.goto(`${own.url}${hello.id}/`);
  await expect(page.locator('#notices')).toContainText('A new version');
  await expect(heading).toHaveText(hello.title);
  // Requests that are under way must not keep the old version in charge.
  await page.evaluate(() => void setInterval(() => fetch(location.href), 1));
  await bench.button('Use it now').click();
  await expect(heading).toHaveText('New first');
  await expect(page).toHaveURL(`${own.url}${hello.id}/`);
  await page.locator('a[rel=next]').click();
  await expect(heading).toHaveText('Newest second');
});
