// Measures the packed addon in a fresh Vite app, beside a bare <audio> element and plain howler.
// Give some text to run only the measures whose names or files hold it.
import { cpSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { furnish, newViteApp, npm, packAddon, sh } from './lib/fresh-app.mjs';
import { ensureChrome, ensureModules, ROOT } from './lib/system.mjs';

ensureModules();
ensureChrome();
const { launchBrowser } = await import('./lib/browser.mjs');
const { serveSite } = await import('./lib/site.mjs');
const { Host } = await import('../tests/host/host.mjs');

const app = newViteApp();
function build(name) {
  furnish(app, name);
  sh(app, 'npx', 'vite', 'build', '--outDir', `dist-${name}`);
  return join(app, `dist-${name}`);
}
npm(app, 'install');
const bare = await serveSite(build('bare'));
npm(app, 'install', '--save-dev', packAddon());
const dist = build('benchmark');
cpSync(join(ROOT, 'scripts/benchmark'), dist, { recursive: true });
cpSync(join(ROOT, 'tests/helpers/ears.js'), join(dist, 'ears.js'));
cpSync(join(ROOT, 'node_modules/howler/dist/howler.core.min.js'), join(dist, 'howler.js'));
const site = await serveSite(dist);

const browser = await launchBrowser();
const appBytes = ({ scripts }) =>
  [...scripts]
    .filter(([path]) => /^\/(assets|@embroider)/.test(path))
    .reduce((sum, [, body]) => sum + gzipSync(body).length, 0);
await (await browser.newPage()).goto(bare.origin, { waitUntil: 'networkidle0' });

async function inFreshPage(action, ...args) {
  const [context, host] = [await browser.createBrowserContext(), await new Host().listen()];
  const page = await context.newPage();
  const session = await page.createCDPSession();
  const offers = {
    command: (name, ...rest) => host.commands[name](...rest),
    scriptBytes: () => appBytes(site) - appBytes(bare),
    busySeconds: async () => (await page.metrics()).TaskDuration,
    async heapBytes() {
      await session.send('HeapProfiler.collectGarbage');
      return (await session.send('Runtime.getHeapUsage')).usedSize;
    },
  };
  for (const [name, offer] of Object.entries(offers)) await page.exposeFunction(name, offer);
  site.scripts.clear();
  await page.goto(site.origin);
  await page.waitForFunction('window.archive');
  const result = await page.evaluate(action, ...args);
  await context.close();
  host.close();
  return result;
}

console.log(`${await browser.version()}, ${cpus().length} cores, ${cpus()[0].model}`);
for (const group of ['/speed.js', '/footprint.js', '/silences.js']) {
  const names = await inFreshPage(async (file) => Object.keys((await import(file)).default), group);
  for (const name of names.filter((one) => `${group} ${one}`.includes(process.argv[2] ?? ''))) {
    const figure = await inFreshPage(
      async (file, key) => (await import(file)).default[key](),
      group,
      name,
    );
    console.log(`${name.padEnd(46)} ${figure}`);
  }
}
await browser.close();
site.close();
bare.close();
