// What `npm run installs` asks of a fresh app. Each check takes the app's folder and its recipe.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Host } from '../../tests/host/host.mjs';
import { launchBrowser } from './browser.mjs';
import { furnish, npm, sh } from './fresh-app.mjs';
import { serveSite } from './site.mjs';

const host = new Host();
host.commands.add('/audio/tune.mp3', { seconds: 754 });
host.commands.add('/audio/segments/index.m3u8', { hls: 187 });
host.commands.add('/audio/ladder.wav', { seconds: 94, notes: [262, 330, 392] });
host.commands.add('/audio/bells.wav', { seconds: 2, notes: [659] });
const serveAudio = (request, response, next) =>
  request.url.startsWith('/audio/') ? host.answer(request, response) : next();

const TEST_SUPPORT = 'fake-media-element';
const COMPONENT_CLASSES = [
  'stereo-bar',
  'stereo-player',
  'stereo-chapters',
  'stereo-transcript',
  'stereo-button',
];
const LIBRARIES = { 'hls.js': 'hlsManifestParsed', howler: 'HowlerGlobal' };

/** The least that docs/recovery.md says the addon needs. */
const STRICT_POLICY = "default-src 'self'; media-src 'self' blob: data:";

async function onPage(folder, path, action, { policy } = {}) {
  const site = await serveSite(folder, (request, response, next) => {
    if (policy) response.setHeader('Content-Security-Policy', policy);
    serveAudio(request, response, next);
  });
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    const problems = [];
    page.on('pageerror', ({ message }) => problems.push(message));
    page.on(
      'console',
      (message) =>
        /DEPRECATION[^]*ember-stereo|Content Security Policy/.test(message.text()) &&
        problems.push(message.text()),
    );
    await page.goto(site.origin + path);
    await action(page, site).catch((error) => problems.push(error.message));
    assert.deepEqual(problems, []);
  } finally {
    await browser.close();
    site.close();
  }
}

/** The built scripts and stylesheets that hold `text`. */
const filesHolding = (dist, text) =>
  readdirSync(dist, { recursive: true })
    .filter((name) => /\.(js|css)$/.test(name))
    .filter((name) => readFileSync(join(dist, name), 'utf8').includes(text));

export function shipsNoComponent(app, { build }) {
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

/** The bar has taken up the player's sound, and pauses and plays it. */
async function playsThroughBar(page) {
  const press = () => page.click('.stereo-bar .stereo-play');
  await page.waitForSelector('.stereo-bar[data-state="playing"]', { visible: true });
  assert.equal(await page.$eval('.stereo-bar', (bar) => getComputedStyle(bar).position), 'fixed');
  await press();
  await page.waitForFunction(() => window.played.every(({ paused }) => paused));
  await press();
  await page.waitForFunction(isHeard, {}, 94);
}

export async function playsInProduction(app, { build, api = 5 }) {
  const dist = join(app, 'dist');
  build(app, 'production', dist);
  assert.deepEqual(filesHolding(dist, TEST_SUPPORT), []);
  async function play(page, { scripts }) {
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

    await playsThroughBar(page);
  }
  await onPage(dist, '/', play, { policy: STRICT_POLICY });
}

export async function passesItsTests(app, { build }) {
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

export async function rendersUnderFastBoot(app, { build }) {
  const distPath = join(app, 'dist-fastboot');
  npm(app, 'install', '--save-dev', 'ember-cli-fastboot@4');
  build(app, 'production', distPath);
  const FastBoot = createRequire(join(app, 'package.json'))('fastboot');
  const html = await (await new FastBoot({ distPath }).visit('/')).html();
  assert.match(
    html.replace(/<!--.*?-->/g, '').replace(/\s+/g, ' '),
    /Play.*00:00.*--:--.*Volume 100.*class="[^"]*stereo-player.*stereo-play\b.*stereo-bar/,
  );
}

export function buildsWithoutTestHelpers(app, { build }) {
  rmSync(join(app, 'tests'), { recursive: true });
  npm(app, 'uninstall', '@ember/test-helpers', 'ember-qunit');
  assert(!existsSync(join(app, 'node_modules/@ember/test-helpers')), 'It is still installed.');
  build(app, 'development', join(app, 'dist-development'));
}

export const typeChecks = (app) => sh(app, 'npx', 'ember-tsc', '--noEmit');
