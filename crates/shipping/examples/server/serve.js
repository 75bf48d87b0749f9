// A small server for trying headers.js on your own machine: node serve.js FOLDER
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { headersFor } from './headers.js';

const [folder = '.'] = process.argv.slice(2);

const server = createServer(async (request, response) => {
  try {
    // Parsing removes each `..`, so the path stays inside the folder.
    const path = new URL(request.url, 'http://localhost').pathname.replace(
      /\/$/,
      '/index.html',
    );
    const body = await readFile(join(folder, path));
    const headers = headersFor(
      path,
      request.headers['accept-encoding']?.split(/\s*,\s*/) ?? [],
    );
    response
      .writeHead(200, headers)
      .end(headers['Content-Encoding'] ? gzipSync(body) : body);
  } catch {
    response.writeHead(404).end('Not found');
  }
});

server.listen(process.env.PORT ?? 8000, '127.0.0.1', () => {
  console.log(`http://127.0.0.1:${server.address().port}/`);
});
