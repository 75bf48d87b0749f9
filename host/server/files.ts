/** Serves the site's pages and the `play/` assets. */
import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';
import { etag } from 'hono/etag';
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { analyzerRoutes } from '../analyzer/assets.ts';
import type { Assets } from '../assets/assets.ts';

export interface SiteState {
  /** The folder of the built site. */
  site: string;
  assets: Assets;
}

export function files(state: SiteState): Hono {
  const app = new Hono();

  app.route('/', analyzerRoutes());

  app.get('*', etag(), async (c, next) => {
    await next();
    // Astro names these files by their content. All else is checked against its ETag.
    const forever = c.res.ok && c.req.path.startsWith('/_astro/');
    c.header('Cache-Control', forever ? 'public, max-age=31536000, immutable' : 'no-cache');
  });

  app.get('/play/*', async (c, next) => {
    const path = c.req.path.slice(1);
    if (!state.assets.has(path)) return next();
    const type = path.endsWith('.js') ? 'text/javascript' : 'application/json';
    // A lesson that was only scrolled past must not go on building ahead of the one being read.
    const { signal } = c.req.raw;
    try {
      const body = await state.assets.load(path, signal);
      return c.body(body, 200, { 'Content-Type': `${type}; charset=utf-8` });
    } catch (error) {
      if (signal.aborted) return c.body(null, 204);
      throw error;
    }
  });

  app.get('*', (c, next) => {
    const { path } = c.req;
    const isPage = /^(\/[\w-]+)+$/.test(path) && existsSync(join(state.site, path, 'index.html'));
    return isPage
      ? Promise.resolve(c.redirect(`${path}/`))
      : serveStatic({ root: state.site })(c, next);
  });

  app.get('*', async (c) =>
    c.html(await readFile(join(state.site, '404.html'), 'utf8').catch(() => 'Not found'), 404),
  );
  return app;
}
