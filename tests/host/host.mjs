// An audio host on loopback for the tests, the demo and the benchmark. CONTRIBUTING.md lists a route's fields.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { dirname } from 'node:path/posix';
import { json } from 'node:stream/consumers';
import { setTimeout as wait } from 'node:timers/promises';
import { sendFile } from './file.mjs';
import { sendHls } from './hls.mjs';
import { sendLive } from './live.mjs';
import { noiseFields } from './noise.mjs';

function allowOrigin(request, response, exposed = 'icy-metaint') {
  response.setHeader('Access-Control-Allow-Origin', request.headers.origin ?? '*');
  response.setHeader('Access-Control-Allow-Credentials', 'true');
  response.setHeader('Access-Control-Allow-Headers', 'authorization, icy-metadata, range');
  response.setHeader('Access-Control-Expose-Headers', exposed);
}

export class Host {
  #routes = new Map();
  #server;
  origin = '';

  /** What a page may ask for by posting its arguments to `/control/<name>`. */
  commands = {
    add: (path, fields) => {
      this.#routes.set(this.#name(path), {
        ...fields,
        ...(fields.noise && noiseFields(path, fields)),
        since: Date.now(),
        requests: [],
        sockets: new Set(),
      });
      return this.origin + path;
    },
    set: (url, fields) => void Object.assign(this.#route(url), fields),
    cut: (url, later) => {
      const destroy = () => this.#route(url).sockets.forEach((response) => response.destroy());
      if (later) setTimeout(destroy, later);
      else destroy();
    },
    end: (url) => this.#route(url).sockets.forEach((response) => response.end()),
    freeze: (url) => this.#route(url).sockets.forEach((response) => (response.frozen = true)),
    sent: (url) => this.#route(url).sent ?? 0,
    log: (url) => ({ requests: this.#route(url).requests, open: this.#route(url).sockets.size }),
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
    if (route.preflight === false && request.method === 'OPTIONS')
      return response.writeHead(400).end();
    if (route.cors !== false) allowOrigin(request, response, route.exposed);
    if (request.method === 'OPTIONS') return response.writeHead(204).end();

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
    if (route.text !== undefined) {
      response.setHeader('Content-Type', route.type ?? 'text/plain');
      return response.end(Buffer.from(route.text.repeat(route.times ?? 1), route.encoding));
    }
    (route.live ? sendLive : route.hls ? sendHls : sendFile)(route, request, response);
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
