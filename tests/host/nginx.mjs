// A real nginx on loopback, which serves episodes as a podcast's host does.
import { spawn } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import { findNginx, scratchFolder } from '../../scripts/lib/system.mjs';
import { assembled } from './assembled.mjs';
import { makeEpisode } from './episodes.mjs';
import { freePort, until } from './servers.mjs';

const TEMPORARY = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'];

/** Debian's settings and types, and the one CORS header that most hosts add. */
const configuration = (port) => `
daemon off;
master_process off;
pid nginx.pid;
events {}
http {
  sendfile on;
  tcp_nopush on;
  gzip on;
  types { audio/mpeg mp3; audio/ogg ogg; audio/x-m4a m4a; }
  default_type application/octet-stream;
  ${TEMPORARY.map((name) => `${name}_temp_path ${name};`).join(' ')}
  log_format requests escape=json
    '{"method":"$request_method","path":"$uri","range":"$http_range","status":$status}';
  access_log access.log requests;

  server {
    listen 127.0.0.1:${port};
    root site;
    add_header Access-Control-Allow-Origin *;

    location /slow/ {
      limit_rate 1m;
    }
    location /signed/ {
      if (!-f $document_root/tokens/$arg_token) { return 403; }
    }
    location /members/ {
      add_header Access-Control-Allow-Origin * always;
      add_header Access-Control-Allow-Headers Authorization;
      if ($request_method = OPTIONS) { return 204; }
      if ($http_authorization != "Bearer member") { return 401; }
    }
  }
}`;

export class Nginx {
  #folder;
  #server;
  #started;
  #episodes = new Map();

  commands = {
    /** Serves an episode in the format of the path's extension, after a cover of so many bytes. */
    publish: async (path, { cover } = {}) => {
      const origin = await (this.#started ??= this.#start());
      const episode = await this.#episode(extname(path).slice(1));
      const file = join(this.#folder, 'site', path);
      mkdirSync(dirname(file), { recursive: true });
      if (cover)
        writeFileSync(file, Buffer.concat([assembled([{ cover }]), readFileSync(episode)]));
      else symlinkSync(episode, file);
      return origin + path;
    },
    /** Makes this the only `?token=` that opens `/signed/`. */
    nginxToken: (token) => {
      const tokens = join(this.#folder, 'site', 'tokens');
      rmSync(tokens, { recursive: true, force: true });
      mkdirSync(tokens);
      writeFileSync(join(tokens, token), '');
    },
    /** The requests for that URL that have ended. */
    nginxLog: (url) =>
      readFileSync(join(this.#folder, 'access.log'), 'utf8')
        .split('\n')
        .slice(0, -1)
        .map((line) => JSON.parse(line))
        .filter(({ path }) => path === new URL(url).pathname),
  };

  close() {
    this.#server?.kill();
  }

  #episode(format) {
    if (!this.#episodes.has(format)) this.#episodes.set(format, makeEpisode(format, this.#folder));
    return this.#episodes.get(format);
  }

  async #start() {
    const port = await freePort();
    const origin = `http://127.0.0.1:${port}`;
    this.#folder = scratchFolder('nginx');
    writeFileSync(join(this.#folder, 'nginx.conf'), configuration(port));
    const args = ['-p', this.#folder, '-c', 'nginx.conf', '-e', 'error.log'];
    this.#server = spawn(findNginx(), args, { stdio: 'ignore' });
    process.on('exit', () => this.close());
    await until('nginx', () => fetch(origin));
    return origin;
  }
}
