// The page's side of tests/host.
import { isWebKit, settings } from './runner';

let isInUse = false;

export async function command(name, ...args) {
  isInUse = true;
  const response = await fetch(`${settings.host}/control/${name}`, {
    method: 'POST',
    body: JSON.stringify(args),
  });
  if (!response.ok) throw new Error(`The host could not ${name}: ${await response.text()}`);
  return response.json();
}

/** Fails a test that made a request which a real host would refuse. */
export function setupHostFaults(hooks) {
  hooks.afterEach(async (assert) => {
    if (!isInUse) return;
    for (const message of await takeFaults()) assert.pushResult({ result: false, message });
    isInUse = false;
  });
}

/** For a test that makes such a request on purpose. */
export const takeFaults = () => command('takeFaults');

let folders = 0;
const run = Date.now().toString(36);

/** Each URL is in a folder of its own, so no test meets another's routes. */
export const serve = (name, route) => command('add', `/${run}-${++folders}/${name}`, route);
export const file = (seconds, route) => serve('show.mp3', { seconds, ...route });
/** A bare element in WebKitGTK holds back until about 150 kB have come, and then as long again. */
export const slowly = (rate) => ({ rate, ...(isWebKit && { headStart: 192 * 1024 }) });
export const station = (route) => serve(`live.${route?.live ?? 'mp3'}`, { live: 'mp3', ...route });
export const hls = (length, route) => serve('index.m3u8', { hls: length, ...route });
export const missing = () => serve('gone.mp3', { status: 404 });
export const hanging = () => serve('dead.mp3', { hang: true });

export const set = (url, fields) => command('set', url, fields);
export const cut = (url, later) => command('cut', url, later);
export const end = (url) => command('end', url);
export const freeze = (url) => command('freeze', url);
export const requests = async (url) => (await command('log', url)).requests;
export const sockets = async (url) => (await command('log', url)).open;

export async function kill(url, status = 503) {
  await set(url, { status });
  await cut(url);
}
