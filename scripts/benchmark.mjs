// Measures the packed addon in a fresh Vite app, beside a bare <audio> element and plain howler.
// CONTRIBUTING.md tells of the flags, and of how to add a measure.
import { cpSync, readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { furnish, newViteApp, npm, packAddon, sh } from './lib/fresh-app.mjs';
import { ensureChrome, ensureModules, ensureRecorder, ROOT, scratchFolder } from './lib/system.mjs';

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { build: { type: 'string' }, path: { type: 'string' } },
});
const wanted = new RegExp(positionals[0] ?? '', 'i');

const MEASURES = join(ROOT, 'scripts/benchmark');

ensureModules();
ensureChrome();
ensureRecorder();
const { launchBrowser } = await import('./lib/browser.mjs');
const { serveSite } = await import('./lib/site.mjs');
const { startSpeakers } = await import('./lib/speakers.mjs');
const { Host } = await import('../tests/host/host.mjs');

function buildApps(folder) {
  const app = newViteApp();
  for (const name of ['bare', 'benchmark']) {
    npm(app, 'install', ...(name === 'bare' ? [] : ['--save-dev', packAddon()]));
    furnish(app, name);
    sh(app, 'npx', 'vite', 'build', '--emptyOutDir', '--outDir', join(folder, name));
  }
}

const folder = resolve(flags.path ?? flags.build ?? scratchFolder('benchmark'));
if (!flags.path) buildApps(folder);
if (flags.build) process.exit();

const dist = join(folder, 'benchmark');
cpSync(MEASURES, dist, { recursive: true });
cpSync(join(ROOT, 'tests/helpers/ears.js'), join(dist, 'ears.js'));
cpSync(join(ROOT, 'node_modules/howler/dist/howler.core.min.js'), join(dist, 'howler.js'));

const appBytes = ({ scripts }) =>
  [...scripts]
    .filter(([path]) => /^\/(assets|@embroider)/.test(path))
    .reduce((sum, [, body]) => sum + gzipSync(body).length, 0);

async function bytesOfBareApp(browser) {
  const [site, page] = [await serveSite(join(folder, 'bare')), await browser.newPage()];
  await page.goto(site.origin, { waitUntil: 'networkidle0' });
  await page.close();
  site.close();
  return appBytes(site);
}

/** In milliseconds of the main thread's own clock. */
function longestTaskIn(trace) {
  const { traceEvents } = JSON.parse(Buffer.from(trace));
  const mainThreads = traceEvents.filter(({ args }) => args?.name === 'CrRendererMain');
  const isOnMain = ({ pid, tid }) => mainThreads.some((one) => one.pid === pid && one.tid === tid);
  const tasks = traceEvents.filter((event) => event.name === 'RunTask' && isOnMain(event));
  return tasks.reduce((most, { tdur = 0 }) => Math.max(most, tdur), 0) / 1000;
}

const browser = await launchBrowser();
const bareBytes = await bytesOfBareApp(browser);

/** Runs `action` in a new page of the app, with a host of its own. `config` is `ENV.emberStereo`. */
async function inFreshPage({ browser, speakers, isOnDisk }, config, action, ...args) {
  const [site, host] = [await serveSite(dist), await new Host().listen()];
  // A context of its own is a private window, whose storage is in memory.
  const context = isOnDisk ? browser.defaultBrowserContext() : await browser.createBrowserContext();
  const page = await context.newPage();
  const session = await page.createCDPSession();
  // The thread's own clock, so that other programs on the machine do not count.
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const offers = {
    ...speakers?.actions,
    command: (name, ...rest) => host.commands[name](...rest),
    scriptBytes: () => appBytes(site) - bareBytes,
    async busySeconds() {
      const { metrics } = await session.send('Performance.getMetrics');
      return metrics.find(({ name }) => name === 'TaskDuration').value;
    },
    startTrace: () => page.tracing.start({ categories: ['disabled-by-default-devtools.timeline'] }),
    longestTask: async () => longestTaskIn(await page.tracing.stop()),
    async heapBytes() {
      await session.send('HeapProfiler.collectGarbage');
      const { usedSize, backingStorageSize = 0 } = await session.send('Runtime.getHeapUsage');
      return usedSize + backingStorageSize;
    },
  };
  for (const [name, offer] of Object.entries(offers)) await page.exposeFunction(name, offer);
  try {
    await page.goto(`${site.origin}/?${new URLSearchParams({ config: JSON.stringify(config) })}`);
    await page.waitForFunction('window.archive');
    return await page.evaluate(action, ...args);
  } finally {
    await (isOnDisk ? page : context).close();
    host.close();
    site.close();
  }
}

async function listMeasures(files) {
  const lists = files.map(async (file) =>
    Object.entries((await import(`/${file}`)).default ?? {}).map(([name, measure]) => ({
      file,
      name,
      config: measure.config ?? {},
      isRecorded: !!measure.isRecorded,
      isOnDisk: !!measure.isOnDisk,
    })),
  );
  return (await Promise.all(lists)).flat();
}

async function runMeasure(file, name) {
  const measure = (await import(`/${file}`)).default[name];
  return (measure.run ?? measure)();
}

async function figureOf(setting, { file, name, config }) {
  const figure = await inFreshPage(setting, config, runMeasure, file, name).catch((error) => {
    process.exitCode = 1;
    return `FAILED: ${error.message.split('\n')[0]}`;
  });
  return `${name.padEnd(56)} ${figure}`;
}

const files = readdirSync(MEASURES).filter((file) => file.endsWith('.js'));
const measures = (await inFreshPage({ browser }, {}, listMeasures, files)).filter(
  ({ file, name }) => wanted.test(`${file} ${name}`),
);

console.log(`${await browser.version()}, ${cpus().length} cores, ${cpus()[0].model}`);
for (const measure of measures.filter(({ isRecorded }) => !isRecorded)) {
  console.log(await figureOf({ browser, isOnDisk: measure.isOnDisk }, measure));
}
await browser.close();

const recorded = measures.filter(({ isRecorded }) => isRecorded);
if (recorded.length) {
  const speakers = await startSpeakers();
  const aloud = await launchBrowser({ speakers });
  for (const measure of recorded)
    console.log(await figureOf({ browser: aloud, speakers }, measure));
  await aloud.close();
}
