import { createAdaptorServer } from '@hono/node-server';
import { Hono } from 'hono';
import { compress } from 'hono/compress';
import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { messageOf, UserError } from '../../core/errors.ts';
import { api, type ApiState } from './api.ts';
import { files, type SiteState } from './files.ts';
import { loopbackOnly } from './guard.ts';

/** Read at each request, so that `serve --watch` can swap in a changed course. */
export type ServerState = ApiState & SiteState;

export function createApp(state: ServerState): Hono {
  const app = new Hono();
  app.use(loopbackOnly);
  app.route('/api', api(state));
  app.use(compress({ encoding: 'gzip' }));
  app.route('/', files(state));
  app.onError((error, c) => {
    console.error(error instanceof UserError ? error.message : error);
    return c.json({ error: error.message }, error instanceof UserError ? 503 : 500);
  });
  return app;
}

export interface Listening {
  url: string;
  close(): Promise<void>;
}

export async function listen(app: Hono, host: string, port: number): Promise<Listening> {
  const server = createAdaptorServer({ fetch: app.fetch }) as Server;
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    const taken = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
    throw new UserError(
      taken
        ? `Port ${port} is in use. Stop what is using it, or pass --port ${port + 1}.`
        : `Cannot listen on ${host}:${port}: ${messageOf(error)}`,
    );
  }
  const name = host.includes(':') ? `[${host}]` : host;
  return {
    url: `http://${name}:${(server.address() as AddressInfo).port}/`,
    close: async () => {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
