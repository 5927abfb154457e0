// Serves the demo and the manual, installing what they need first. Any flags go to `ember serve`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { EMBER, ensureModules, MANUAL, ROOT, VITE } from './lib/system.mjs';

ensureModules();
ensureModules(MANUAL);

const serve = (cwd, ...args) =>
  spawn(process.execPath, args, { cwd, stdio: ['ignore', 'inherit', 'inherit'] });
const servers = [
  serve(ROOT, EMBER, 'serve', '--host', 'localhost', ...process.argv.slice(2)),
  serve(MANUAL, VITE, '--clearScreen', 'false'),
];
const stopAll = () => servers.forEach((server) => server.kill());

process.on('SIGTERM', stopAll);
[process.exitCode] = await Promise.race(servers.map((server) => once(server, 'exit')));
stopAll();
