import type { MiddlewareHandler } from 'hono';

export function isLoopback(host: string): boolean {
  return /^(localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/i.test(host);
}

/**
 * Keeps other web sites out. A foreign `Origin` is a page elsewhere calling us; a foreign `Host`
 * is such a page that has pointed its own name at this machine.
 */
export const loopbackOnly: MiddlewareHandler = async (c, next) => {
  const host = c.req.header('host') ?? '';
  if (!isLoopback(host.replace(/:\d+$/, ''))) {
    return c.json({ error: 'This server answers only to localhost and 127.0.0.1.' }, 403);
  }
  const origin = c.req.header('origin');
  if (origin !== undefined && origin !== `http://${host}`) {
    return c.json({ error: 'This server answers only to its own pages.' }, 403);
  }
  return next();
};
