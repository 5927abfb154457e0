// Installs the addon in fresh apps, and plays and tests each. Name some apps to run only those.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { furnish, newApp, newViteApp, npm, packAddon, sh } from './lib/fresh-app.mjs';
import { ensureChrome, ensureModules, fail, ROOT } from './lib/system.mjs';

ensureModules();
ensureChrome();
const { launchBrowser } = await import('./lib/browser.mjs');
const { serveSite } = await import('./lib/site.mjs');
const { Host } = await import('../tests/host/host.mjs');

const host = new Host();
host.commands.add('/audio/tune.mp3', { seconds: 754 });
host.commands.add('/audio/segments/index.m3u8', { hls: 187 });
host.commands.add('/audio/ladder.wav', { seconds: 94, notes: [262, 330, 392] });
host.commands.add('/audio/bells.wav', { seconds: 2, notes: [659] });
const serveAudio = (request, response, next) =>
  request.url.startsWith('/audio/') ? host.answer(request, response) : next();

const TEST_SUPPORT = 'fake-media-element';
const COMPONENT_CLASSES = [
  'stereo-player',
  'stereo-chapters',
  'stereo-transcript',
  'stereo-button',
];
const LIBRARIES = { 'hls.js': 'hlsManifestParsed', howler: 'HowlerGlobal' };

/** With webpack 5.114, ember-auto-import 2.13 breaks the production build of even an empty 6.12 app. */
const WEBPACK = 'webpack@5.99';

const classic = {
  fixture: 'classic',
  build: (app, environment, out) =>
    sh(app, 'npx', 'ember', 'build', '--environment', environment, '--output-path', out),
};

const vite = (source, api) => ({
  api,
  fixture: 'vite',
  build(app, environment, out) {
    const mode = environment === 'test' ? 'development' : environment;
    sh(app, 'npx', 'vite', 'build', '--mode', mode, '--outDir', out);
  },
  make() {
    const app = newViteApp('--typescript');
    // Glint fails to start on the newest Volar, whatever the app holds.
    const volar = `@volar/typescript@${versionOf(ROOT, '@volar/typescript')}`;
    npm(app, 'install', '--save-dev', source(), volar);
    if (api === 6) chooseApi6(app);
    return app;
  },
  first: { 'ships nothing of the components until it renders one': shipsNoComponent },
  more: { 'type-checks': (app) => sh(app, 'npx', 'ember-tsc', '--noEmit') },
});

const APPS = {
  '3.28-tarball': {
    ...classic,
    make() {
      const app = newApp('3.28');
      npm(app, 'uninstall', 'ember-data');
      npm(app, 'install', '--save-dev', 'ember-auto-import@2', 'webpack@5', packAddon());
      return app;
    },
  },
  '6.12-ember-install': {
    ...classic,
    make() {
      const app = newApp(
        '6.12',
        '--no-ember-data',
        '--blueprint',
        '@ember-tooling/classic-build-app-blueprint@6.12',
      );
      npm(app, 'install', '--save-dev', WEBPACK);
      sh(app, 'npx', 'ember', 'install', packAddon());
      return app;
    },
    more: { 'renders under FastBoot': rendersUnderFastBoot },
  },
  '7-tarball': vite(packAddon, 5),
  '7-git': vite(() => `git+file://${ROOT}`, 6),
};

function versionOf(app, name) {
  return JSON.parse(readFileSync(join(app, 'node_modules', name, 'package.json'))).version;
}

async function onPage(folder, path, action) {
  const [site, browser] = [await serveSite(folder, serveAudio), await launchBrowser()];
  try {
    const page = await browser.newPage();
    const problems = [];
    page.on('pageerror', ({ message }) => problems.push(message));
    page.on(
      'console',
      (message) =>
        /DEPRECATION[^]*ember-stereo/.test(message.text()) && problems.push(message.text()),
    );
    await page.goto(site.origin + path);
    await action(page, site).catch((error) => problems.push(error.message));
    assert.deepEqual(problems, []);
  } finally {
    await browser.close();
    site.close();
  }
}

function chooseApi6(app) {
  const file = join(app, 'config/environment.js');
  const config = readFileSync(file, 'utf8');
  writeFileSync(file, config.replace('return ENV;', 'return { ...ENV, emberStereo: { api: 6 } };'));
  furnish(app, 'api-6');
}

/** The built scripts and stylesheets that hold `text`. */
const filesHolding = (dist, text) =>
  readdirSync(dist, { recursive: true })
    .filter((name) => /\.(js|css)$/.test(name))
    .filter((name) => readFileSync(join(dist, name), 'utf8').includes(text));

function shipsNoComponent(app, { build }) {
  const dist = join(app, 'dist-helpers');
  try {
    build(app, 'production', dist);
  } finally {
    furnish(app, 'vite-player');
  }
  assert.deepEqual(
    COMPONENT_CLASSES.flatMap((name) => filesHolding(dist, name)),
    [],
  );
}

/** Runs in the page: whether an element's clock is moving through audio of this length. */
const isHeard = (seconds) =>
  window.played.some(
    ({ duration, currentTime, paused }) =>
      Math.abs(duration - seconds) < 2 && currentTime > 1 && !paused,
  );

async function playsInProduction(app, { build, api = 5 }) {
  const dist = join(app, 'dist');
  build(app, 'production', dist);
  assert.deepEqual(filesHolding(dist, TEST_SUPPORT), []);
  await onPage(dist, '/', async (page, { scripts }) => {
    const fetched = () =>
      Object.keys(LIBRARIES).filter((name) =>
        [...scripts.values()].some((script) => script.includes(LIBRARIES[name])),
      );
    await page.waitForSelector('button');
    assert.equal(await page.$eval('#api', ({ textContent }) => textContent), `${api}`);
    await page.evaluate(() => {
      const { play } = HTMLMediaElement.prototype;
      window.played = [];
      HTMLMediaElement.prototype.play = function () {
        window.played.push(this);
        return play.call(this);
      };
    });
    const showsTime = (n) => document.querySelectorAll('time')[n].textContent !== '00:00';
    for (const [row, seconds, libraries] of [
      [0, 754, []],
      [1, 187, ['hls.js']],
    ]) {
      await (await page.$$('button'))[row].click();
      await page.waitForFunction(isHeard, {}, seconds);
      await page.waitForFunction(showsTime, {}, row);
      assert.deepEqual(fetched(), libraries);
    }

    await page.click('.stereo-play');
    await page.waitForFunction(isHeard, {}, 94);
    await page.waitForSelector('.stereo-player[data-state="playing"]');
    const isStyled = (player) => getComputedStyle(player).paddingTop !== '0px';
    assert(await page.$eval('.stereo-player', isStyled), 'The player has no styles.');
  });
}

async function passesItsTests(app, { build }) {
  const dist = join(app, 'dist-test');
  sh(app, 'npx', 'ember', 'generate', 'stereo-connection', 'my-backend');
  build(app, 'test', dist);
  await onPage(dist, '/tests/', async (page) => {
    await page.waitForFunction(() =>
      /completed in/.test(document.querySelector('#qunit-testresult')?.textContent),
    );
    const texts = (selector) =>
      page.$$eval(selector, (rows) => rows.map(({ textContent }) => textContent));
    assert.deepEqual(await texts('#qunit-tests > .fail'), []);
    assert.equal(
      (await texts('#qunit-tests > .pass')).filter((text) => /stereo|my-backend/.test(text)).length,
      3,
    );
  });
}

async function rendersUnderFastBoot(app, { build }) {
  const distPath = join(app, 'dist-fastboot');
  npm(app, 'install', '--save-dev', 'ember-cli-fastboot@4');
  build(app, 'production', distPath);
  const FastBoot = createRequire(join(app, 'package.json'))('fastboot');
  const html = await (await new FastBoot({ distPath }).visit('/')).html();
  assert.match(
    html.replace(/<!--.*?-->/g, '').replace(/\s+/g, ' '),
    /Play.*00:00.*--:--.*Volume 100.*class="[^"]*stereo-player.*stereo-play\b/,
  );
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(APPS);
const tally = { passed: 0, failed: 0 };
for (const name of names) {
  const recipe =
    APPS[name] ?? fail(`There is no app "${name}". These are: ${Object.keys(APPS).join(', ')}`);
  const step = async (title, action) => {
    const error = await (async () => void (await action()))().catch((thrown) => thrown);
    tally[error ? 'failed' : 'passed']++;
    console.log(`${error ? 'FAIL' : 'ok  '} ${name}: ${title}${error ? `\n${error.message}` : ''}`);
    return !error;
  };
  let app;
  if (!(await step('installs', () => furnish((app = recipe.make()), recipe.fixture)))) continue;
  console.log(`       ember-source ${versionOf(app, 'ember-source')}`);
  const checks = {
    ...recipe.first,
    'plays MP3, HLS and <StereoPlayer> in production, with no library eager': playsInProduction,
    'passes its tests and a generated connection': passesItsTests,
    ...recipe.more,
  };
  for (const [title, check] of Object.entries(checks)) await step(title, () => check(app, recipe));
}
console.log(`${tally.passed} passed, ${tally.failed} failed`);
process.exit(tally.failed ? 1 : 0);
