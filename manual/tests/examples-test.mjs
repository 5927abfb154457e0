import assert from 'node:assert/strict';
import { after, describe, test } from 'node:test';
import { heard, isSilent, startReader, textsOf } from './reader.mjs';

const reader = await startReader();
after(reader.stop);

describe('Live examples', () => {
  test('one is heard, and stops when its page is left', async (t) => {
    const { page, faults } = await reader.open(t, '/docs/service');
    assert.ok(await isSilent(page));
    await page.click('.docfy-demo__example button');
    assert.equal(await heard(page), '/audio/episode-1.mp3');
    await page.click('.page-turner [rel=next]');
    await page.waitForFunction(() => location.pathname !== '/docs/service');
    assert.ok(await isSilent(page));
    assert.deepEqual(faults, []);
  });

  test('one that has no pause button of its own can be paused', async (t) => {
    const { page } = await reader.open(t, '/docs/gapless');
    await page.click('.docfy-demo__example button');
    await heard(page);
    await page.locator('.pause-example').click();
    assert.ok(await isSilent(page));
  });

  test("the first app's list plays a name into its bar", async (t) => {
    const { page, faults } = await reader.open(t, '/docs/first-app');
    await page.click('.episode:nth-of-type(2) .play');
    assert.equal(await heard(page), '/audio/episode-2.mp3');
    assert.match((await textsOf(page, '.docfy-demo .stereo-bar'))[0], /Where was I\?/);
    assert.deepEqual(faults, []);
  });
});
