import assert from 'node:assert/strict';
import { after, describe, test } from 'node:test';
import { accessibilityFaults, PHONE, startReader, textsOf } from './reader.mjs';

const reader = await startReader();
after(reader.stop);

const showsTitle = (page, title) => page.waitForSelector(`main h1::-p-text(${title})`);

describe('Finding a page', () => {
  const isAtTop = (id) => Math.abs(document.getElementById(id)?.getBoundingClientRect().top) < 100;

  test('the search leads to a heading', async (t) => {
    const { page, faults } = await reader.open(t, '/');
    await page.click('.open-search');
    await page.type('.search input', 'sleepafter');
    await page.waitForSelector('.search li:first-child strong::-p-text(sleepAfter)');
    await page.keyboard.press('Enter');
    await page.waitForFunction(isAtTop, {}, 'sleepafter');
    assert.equal(page.url(), `${reader.origin}/docs/reference/service#sleepafter`);
    await page.goBack();
    await showsTitle(page, 'ember-stereo');
    assert.deepEqual(faults, []);
  });

  test('the search says when nothing matches', async (t) => {
    const { page } = await reader.open(t, '/');
    await page.click('.open-search');
    await page.type('.search input', '<zzzzqq>');
    await page.waitForSelector('.search ::-p-text(Nothing matches)');
    assert.deepEqual(await textsOf(page, '.search li'), []);
  });

  test('an address with a fragment opens at its heading', async (t) => {
    const { page } = await reader.open(t, '/docs/reference/service/#play');
    await page.waitForFunction(isAtTop, {}, 'play');
  });

  test("a phone's sidebar opens, and closes at a link", async (t) => {
    const { page } = await reader.open(t, '/', PHONE);
    await page.tap('.open-sidebar');
    await page.tap('.sidebar [href="/docs/first-app"]');
    await showsTitle(page, 'first app');
    assert.equal(await page.$('.sidebar:popover-open'), null);
  });
});

test('The theme follows the system, and a choice outlasts a reload', async (t) => {
  const { page } = await reader.open(t, '/docs/player');
  const backgrounds = () =>
    page.evaluate(() =>
      ['body', '.stereo-player'].map(
        (selector) => getComputedStyle(document.querySelector(selector)).backgroundColor,
      ),
    );
  const LIGHT = ['rgb(255, 255, 255)', 'rgb(255, 255, 255)'];
  assert.deepEqual(await backgrounds(), LIGHT);
  await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'dark' }]);
  assert.deepEqual(await backgrounds(), ['rgb(17, 16, 22)', 'rgb(28, 27, 35)']);
  assert.deepEqual(await accessibilityFaults(page), []);
  await page.select('[aria-label=Theme]', 'light');
  await page.reload();
  await page.waitForSelector('.stereo-player');
  assert.deepEqual(await backgrounds(), LIGHT);
});
