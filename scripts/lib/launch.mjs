// What testem runs as a browser. It opens the test page, and lends it what a page cannot do for itself.
import { json } from 'node:stream/consumers';
import { parseArgs } from 'node:util';
import { openPage } from './browser.mjs';
import { startHosts } from './hosts.mjs';
import { listen } from './site.mjs';
import { startSpeakers } from './speakers.mjs';
import { hasPulseAudio, which } from './system.mjs';
import { openWebKitPage } from './webkit.mjs';

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    engine: { type: 'string' },
    show: { type: 'boolean' },
  },
});
const { engine } = flags;
const url = new URL(positionals[0]);
const tapRule = url.searchParams.has('tapRule');
const hasScreen = process.platform !== 'linux' || !!process.env.DISPLAY;

const hosts = await startHosts();
const speakers = hasPulseAudio() ? await startSpeakers() : undefined;
const page = await (engine === 'webkit' ? openWebKitPage : openPage)({
  engine,
  tapRule,
  speakers,
  headless: !(flags.show && hasScreen),
  handleSIGTERM: false,
});
for (const signal of ['SIGTERM', 'SIGINT']) {
  process.on(signal, () =>
    Promise.all([page.close(), hosts.close()]).finally(() => process.exit()),
  );
}

const actions = { ...page.actions, ...speakers?.actions };

async function drive(name, ...args) {
  if (!actions[name]) throw new Error(`There is no action "${name}" in ${engine}.`);
  return (await actions[name](...args)) ?? null;
}

async function answer(request, response) {
  response.setHeader('Access-Control-Allow-Origin', url.origin);
  try {
    response.end(JSON.stringify(await drive(...(await json(request)))));
  } catch (error) {
    response.writeHead(500).end(error.message);
  }
}

for (const [name, value] of Object.entries(hosts.settings)) url.searchParams.set(name, value);
if (speakers && which('ffmpeg')) url.searchParams.set('recorder', '1');
// Testem's socket outlives going offline only on localhost. Firefox, with no DNS, cannot find that.
if (engine === 'firefox') url.hostname = '127.0.0.1';
if (page.expose) await page.expose('drive', drive);
else url.searchParams.set('driver', (await listen(answer)).origin);

await page.goto(url.href);
await page.closed;
await hosts.close();
process.exit(1);
