// What starting a real server takes.
import { setTimeout as wait } from 'node:timers/promises';
import { listen } from '../../scripts/lib/site.mjs';

const TIMEOUT = 60_000;

export async function freePort() {
  const { port, close } = await listen();
  close();
  return port;
}

export async function until(what, test) {
  for (const deadline = Date.now() + TIMEOUT; Date.now() < deadline; await wait(50))
    if (await test().catch(() => false)) return;
  throw new Error(`Gave up waiting for ${what}`);
}
