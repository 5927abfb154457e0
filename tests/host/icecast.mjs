// A real Icecast server on loopback, fed by ffmpeg.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdirSync, writeFileSync } from 'node:fs';
import { createServer, request as forward } from 'node:http';
import { join } from 'node:path';
import { isRoot, scratchFolder, which } from '../../scripts/lib/system.mjs';
import { freePort, until } from './servers.mjs';

const PASSWORD = 'for-tests';
const SOURCES = {
  'live.mp3': ['-c:a', 'libmp3lame', '-content_type', 'audio/mpeg', '-f', 'mp3'],
  'live.aac': ['-c:a', 'aac', '-content_type', 'audio/aac', '-f', 'adts'],
  'live.ogg': [
    '-c:a',
    'libvorbis',
    '-page_duration',
    '250000',
    '-content_type',
    'application/ogg',
    '-metadata',
    'title=Noise',
    '-f',
    'ogg',
  ],
};

const configuration = (port, folder) => `<icecast>
  <hostname>127.0.0.1</hostname>
  <limits><sources>4</sources></limits>
  <authentication>
    <source-password>${PASSWORD}</source-password>
    <admin-user>admin</admin-user><admin-password>${PASSWORD}</admin-password>
  </authentication>
  <listen-socket><port>${port}</port><bind-address>127.0.0.1</bind-address></listen-socket>
  <http-headers><header name="Access-Control-Allow-Origin" value="*" /></http-headers>
  <mount type="default"><charset>UTF-8</charset></mount>
  <paths><logdir>${folder}</logdir><webroot>${folder}</webroot><adminroot>${folder}</adminroot></paths>
  ${isRoot ? '<security><changeowner><user>nobody</user><group>nogroup</group></changeowner></security>' : ''}
</icecast>`;

async function listening(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server.address().port;
}

export class Icecast {
  #port;
  #proxy;
  #children = [];

  commands = {
    /** It keeps its port from one start to the next. */
    startIcecast: async () => {
      await this.#start();
      return { direct: this.#origin, proxied: `http://127.0.0.1:${await this.#startProxy()}` };
    },
    restartIcecast: async () => {
      await this.#kill();
      await this.#start();
    },
    stopIcecast: async () => {
      this.#proxy?.close();
      this.#proxy?.closeAllConnections();
      await this.#kill();
    },
    setIcecastTitle: async (mount, song) => {
      const response = await this.#admin(
        `metadata?mode=updinfo&mount=/${mount}&song=${encodeURIComponent(song)}`,
      );
      if (!response.ok) throw new Error(`Icecast refused the title: ${response.status}`);
    },
  };

  get #origin() {
    return `http://127.0.0.1:${this.#port}`;
  }

  #admin(path) {
    return fetch(`${this.#origin}/admin/${path}`, {
      headers: { Authorization: `Basic ${btoa(`admin:${PASSWORD}`)}` },
    });
  }

  #spawn(command, args) {
    const child = spawn(command, args, { stdio: 'ignore' });
    this.#children.push({ child, exit: once(child, 'exit') });
  }

  async #start() {
    this.#port ??= await freePort();
    const folder = scratchFolder('icecast');
    const logs = join(folder, 'logs');
    mkdirSync(logs);
    // Icecast refuses to stay root.
    chmodSync(folder, 0o755);
    chmodSync(logs, 0o777);
    writeFileSync(join(folder, 'icecast.xml'), configuration(this.#port, logs));
    this.#spawn(which('icecast2', 'icecast'), ['-c', join(folder, 'icecast.xml')]);
    await until('Icecast', async () => (await this.#admin('stats')).ok);

    for (const [mount, format] of Object.entries(SOURCES)) {
      const target = `icecast://source:${PASSWORD}@127.0.0.1:${this.#port}/${mount}`;
      // Noise, so that no two frames are alike, as on a real station.
      this.#spawn('ffmpeg', [
        '-nostdin',
        '-re',
        '-f',
        'lavfi',
        '-i',
        'anoisesrc=a=0.1:r=44100',
        '-b:a',
        '128k',
        ...format,
        target,
      ]);
    }
    await until("Icecast's sources", async () => {
      const mounts = await (await this.#admin('listmounts')).text();
      return Object.keys(SOURCES).every((mount) => mounts.includes(mount));
    });
  }

  /** Icecast 2.4 does not answer the preflight that asking for titles needs. A station's proxy does. */
  #startProxy() {
    const cors = {
      'access-control-allow-origin': '*',
      'access-control-allow-headers': 'icy-metadata',
      'access-control-expose-headers': 'icy-metaint',
    };
    this.#proxy = createServer((request, response) => {
      if (request.method === 'OPTIONS') return response.writeHead(204, cors).end();
      const upstream = forward(
        this.#origin + request.url,
        { headers: request.headers },
        (answer) => {
          answer.pipe(response.writeHead(answer.statusCode, { ...answer.headers, ...cors }));
        },
      );
      upstream.on('error', () => response.destroy()).end();
      response.on('close', () => upstream.destroy());
    });
    return listening(this.#proxy);
  }

  async #kill() {
    for (const { child, exit } of this.#children.splice(0)) {
      child.kill('SIGKILL');
      await exit;
    }
  }
}
