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

/** An HTTP server on a free port of loopback. */
export async function listen(answer) {
  const server = createServer(answer).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  return {
    port,
    origin: `http://127.0.0.1:${port}`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}

/** Serves a built app. `scripts` and `styles` collect each one that a page has fetched. */
export async function serveSite(folder, middleware = (request, response, next) => next()) {
  const [scripts, styles] = [new Map(), new Map()];
  const server = await listen((request, response) =>
    middleware(request, response, () => {
      const path = new URL(request.url, 'http://site').pathname.replace(/\/$/, '/index.html');
      const file = join(folder, path);
      if (!statSync(file, { throwIfNoEntry: false })?.isFile())
        return response.writeHead(404).end();
      const body = readFileSync(file);
      if (extname(path) === '.js') scripts.set(path, body);
      if (extname(path) === '.css') styles.set(path, body);
      response
        .writeHead(200, {
          'Content-Type': `${TYPES[extname(path)] ?? 'text/plain'}; charset=utf-8`,
        })
        .end(body);
    }),
  );
  return { ...server, scripts, styles };
}
