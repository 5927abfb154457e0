import { once } from 'node:events';
import { readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

/** Serves a built app on loopback. `scripts` collects each script that a page has fetched. */
export async function serveSite(folder, middleware = (request, response, next) => next()) {
  const scripts = new Map();
  const server = createServer((request, response) =>
    middleware(request, response, () => {
      const path = new URL(request.url, 'http://site').pathname.replace(/\/$/, '/index.html');
      const file = join(folder, path);
      if (!statSync(file, { throwIfNoEntry: false })?.isFile())
        return response.writeHead(404).end();
      const body = readFileSync(file);
      if (extname(path) === '.js') scripts.set(path, body);
      response
        .writeHead(200, {
          'Content-Type': `${TYPES[extname(path)] ?? 'text/plain'}; charset=utf-8`,
        })
        .end(body);
    }),
  ).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    scripts,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
