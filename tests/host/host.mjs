// An audio host on loopback for the tests, the demo and the benchmark. CONTRIBUTING.md lists a route's fields.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { dirname } from 'node:path/posix';
import { json } from 'node:stream/consumers';
import { setTimeout as wait } from 'node:timers/promises';
import { allowOrigin, answerPreflight, strayHeaders } from './cors.mjs';
import { CONTENT_FIELDS, sendFile } from './file.mjs';
import { sendHls } from './hls.mjs';
import { sendLive } from './live.mjs';
import { noiseFields } from './noise.mjs';
import { isWellFormed } from './ranges.mjs';

const DAY = 86_400_000;

const hasBadRange = ({ headers }) => 'range' in headers && !isWellFormed(headers.range);

export class Host {
  #routes = new Map();
  #faults = [];
  #server;
  origin = '';

  /** What a page may ask for by posting its arguments to `/control/<name>`. */
  commands = {
    add: (path, fields) => {
      this.#routes.set(this.#name(path), {
        ...fields,
        ...(fields.noise && noiseFields(path, fields)),
        since: Date.now(),
        modifiedAt: Date.now() - DAY,
        requests: [],
        sockets: new Set(),
      });
      return this.origin + path;
    },
    set: (url, fields) => {
      const route = Object.assign(this.#route(url), fields);
      if (!CONTENT_FIELDS.some((name) => name in fields)) return;
      // `Last-Modified` counts in seconds.
      route.modifiedAt += 1000;
      route.bytes = undefined;
      if (route.noise && !route.pieces) Object.assign(route, noiseFields(url, route));
    },
    cut: (url, later) => {
      const destroy = () => this.#route(url).sockets.forEach((response) => response.destroy());
      if (later) setTimeout(destroy, later);
      else destroy();
    },
    end: (url) => this.#route(url).sockets.forEach((response) => response.end()),
    freeze: (url) => this.#route(url).sockets.forEach((response) => (response.frozen = true)),
    sent: (url) => this.#route(url).sent ?? 0,
    log: (url) => ({ requests: this.#route(url).requests, open: this.#route(url).sockets.size }),
    /** The requests since the last call that a real host would have refused. */
    takeFaults: () => this.#faults.splice(0),
  };

  async listen() {
    this.#server = createServer((request, response) => this.answer(request, response)).listen(
      0,
      '127.0.0.1',
    );
    await once(this.#server, 'listening');
    this.origin = `http://127.0.0.1:${this.#server.address().port}`;
    return this;
  }

  close() {
    this.#server.close();
    this.#server.closeAllConnections();
  }

  async answer(request, response) {
    response.setHeader('Cache-Control', 'no-store');
    if (request.url.startsWith('/control/')) return this.#obey(request, response);

    const route = this.#route(request.url) ?? { status: 404, requests: [], sockets: new Set() };
    this.#noteFaults(route, request);
    if (request.method === 'OPTIONS') return answerPreflight(route, request, response);
    if (route.cors !== false) allowOrigin(request, response, route.exposed);
    if (route.cache) response.setHeader('Cache-Control', route.cache);

    route.requests.push({
      url: request.url,
      method: request.method,
      headers: request.headers,
      at: Date.now(),
    });
    route.sockets.add(response);
    response.on('close', () => route.sockets.delete(response));
    if (route.delay) await wait(route.delay);
    while (route.held && !response.destroyed) await wait(20);

    const status = route.auth && route.auth !== request.headers.authorization ? 401 : route.status;
    if (route.hang || response.destroyed) return;
    if (status)
      return response.writeHead(status, route.location && { Location: route.location }).end();
    if (hasBadRange(request)) return response.writeHead(416).end();
    if (route.text !== undefined) {
      response.setHeader('Content-Type', route.type ?? 'text/plain');
      return response.end(Buffer.from(route.text.repeat(route.times ?? 1), route.encoding));
    }
    (route.live ? sendLive : route.hls ? sendHls : sendFile)(route, request, response);
  }

  #noteFaults(route, request) {
    const { url, headers } = request;
    if (hasBadRange(request)) this.#faults.push(`${url}: "Range: ${headers.range}" is malformed`);
    for (const name of strayHeaders(route, request))
      this.#faults.push(
        `${url}: a preflight for "${name}", which is not in the route's \`allows\``,
      );
  }

  async #obey(request, response) {
    allowOrigin(request, response);
    try {
      const value = await this.commands[request.url.split('/').pop()](...(await json(request)));
      response.end(JSON.stringify(value ?? null));
    } catch (error) {
      response.writeHead(500).end(error.message);
    }
  }

  #name(url) {
    const { pathname, search } = new URL(url, 'http://host');
    return pathname + search;
  }

  #route(url) {
    const name = this.#name(url);
    const path = name.split('?')[0];
    const playlistBeside = () =>
      [...this.#routes].find(([other, { hls }]) => hls && dirname(other) === dirname(path))?.[1];
    return this.#routes.get(name) ?? this.#routes.get(path) ?? playlistBeside();
  }
}
