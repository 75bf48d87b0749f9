/** The routes of `serve --watch`: every page gets a script that follows the server's state. */
import { Hono } from 'hono';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { WATCH, type WatchStatus } from '../../core/watch.ts';
import { bundle } from '../assets/bundle.ts';

/** Stands in for every page while the course has never yet loaded. */
const BLANK = '<!doctype html><html lang="en"><head><title>Rockpool</title></head><body></body>';

export function liveRoutes(state: { site?: string }, status: WatchStatus): Hono {
  const app = new Hono();
  const fresh = { 'Cache-Control': 'no-store' };
  let client: Promise<string> | undefined;

  app.get(WATCH.status, (c) => c.json(status, 200, fresh));
  app.get(WATCH.client, async (c) =>
    c.body(await (client ??= bundle('site/client/watch.ts')), 200, {
      ...fresh,
      'Content-Type': 'text/javascript; charset=utf-8',
    }),
  );

  app.get('*', async (c, next) => {
    if (!/^(\/[\w-]+)*\/$/.test(c.req.path)) return next();
    const { site = '' } = state;
    const script = `<script type="module" src="${WATCH.client}?version=${status.version}"></script>`;
    const read = (path: string): Promise<string | undefined> =>
      readFile(join(site, path), 'utf8').catch(() => undefined);
    const page = await read(`${c.req.path}index.html`);
    // A page that is missing now may be the very one that the author is writing.
    const html = page ?? (await read('404.html')) ?? BLANK;
    return c.html(html.replace('</head>', `${script}</head>`), page ? 200 : 404, fresh);
  });
  return app;
}
