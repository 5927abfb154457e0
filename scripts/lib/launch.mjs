// What testem runs as a browser. It opens the test page, and lends it what a page cannot do for itself.
import { json } from 'node:stream/consumers';
import { parseArgs } from 'node:util';
import { openPage } from './browser.mjs';
import { listen } from './site.mjs';
import { startSpeakers } from './speakers.mjs';
import { hasPulseAudio, which } from './system.mjs';
import { openWebKitPage } from './webkit.mjs';

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    engine: { type: 'string' },
    'tap-rule': { type: 'boolean' },
    show: { type: 'boolean' },
  },
});
const { engine, 'tap-rule': tapRule } = flags;
const hasScreen = process.platform !== 'linux' || !!process.env.DISPLAY;

const speakers = hasPulseAudio() ? await startSpeakers() : undefined;
const page = await (engine === 'webkit' ? openWebKitPage : openPage)({
  engine,
  tapRule,
  speakers,
  headless: !(flags.show && hasScreen),
  handleSIGTERM: false,
});
for (const signal of ['SIGTERM', 'SIGINT']) {
  process.on(signal, () => page.close().finally(() => process.exit()));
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

const url = new URL(positionals[0]);
if (speakers && which('ffmpeg')) url.searchParams.set('recorder', '1');
if (tapRule) url.searchParams.set('tapRule', '1');
// Testem's socket outlives going offline only on localhost. Firefox, with no DNS, cannot find that.
if (engine === 'firefox') url.hostname = '127.0.0.1';
if (page.expose) await page.expose('drive', drive);
else url.searchParams.set('driver', (await listen(answer)).origin);

await page.goto(url.href);
await page.closed;
process.exit(1);
