// Opens pages of the built site in Chromium, and notes all that goes wrong on them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import sirv from 'sirv';
import { launchBrowser } from '../../scripts/lib/browser.mjs';
import { listen } from '../../scripts/lib/site.mjs';
import { MANUAL, ROOT } from '../../scripts/lib/system.mjs';

const DIST = join(MANUAL, 'dist');
const read = (...path) => readFileSync(join(...path), 'utf8');

export const URLS = JSON.parse(read(DIST, 'docfy-urls.json'));
export const PHONE = { width: 320, height: 640, isMobile: true, hasTouch: true };
const DESKTOP = { width: 1280, height: 800 };

/** It must run before the page makes an element, so it goes in as a plain script. */
const EARS = `(() => {
  ${read(ROOT, 'tests/helpers/ears.js').replaceAll('export ', '')}
  window.ears = { heard, heardOver };
})()`;

export async function startReader() {
  const [host, browser] = [await listen(sirv(DIST)), await launchBrowser()];

  /** Each page has storage of its own. The browser can reach no other host, so trying to is a fault. */
  async function open(test, url, viewport = DESKTOP) {
    const context = await browser.createBrowserContext();
    test.after(() => context.close());
    const page = await context.newPage();
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => {
      if (['error', 'warn'].includes(message.type()))
        faults.push(`${message.text()} ${message.location().url}`);
    });
    page.setDefaultTimeout(120_000);
    await page.setViewport(viewport);
    await page.evaluateOnNewDocument(EARS);
    await page.goto(host.origin + url);
    await page.waitForSelector('main h1');
    return { page, faults };
  }

  return { origin: host.origin, open, stop: () => (host.close(), browser.close()) };
}

/** Resolves with the path of the next audio whose element's own clock moves. */
export const heard = (page) =>
  page.evaluate(async () => {
    const { currentSrc } = await window.ears.heard(undefined, 60_000);
    return new URL(currentSrc).pathname;
  });

export const isSilent = (page) =>
  page.evaluate(async () => (await window.ears.heardOver()).length === 0);

export const textsOf = (page, selector) =>
  page.$$eval(selector, (all) => all.map((one) => one.textContent.replace(/\s+/g, ' ').trim()));

export async function accessibilityFaults(page) {
  await page.evaluate(read(ROOT, 'node_modules/axe-core/axe.min.js'));
  const { violations } = await page.evaluate(() =>
    window.axe.run({ runOnly: ['wcag2a', 'wcag2aa', 'wcag21aa'] }),
  );
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}
