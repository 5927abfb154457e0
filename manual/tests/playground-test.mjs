import assert from 'node:assert/strict';
import { after, describe, test } from 'node:test';
import { Host } from '../../tests/host/host.mjs';
import { accessibilityFaults, heard, PHONE, startReader, textsOf } from './reader.mjs';

const reader = await startReader();
after(reader.stop);

describe('The playground', () => {
  async function play(page, ...lines) {
    await page.locator('.playground textarea').fill(lines.join('\n'));
    await page.click('.playground [type=submit]');
  }

  /** The commands of an audio host on another origin. */
  async function ownHost(t) {
    const host = await new Host().listen();
    t.after(() => host.close());
    return host.commands;
  }

  test('it shows each attempt, the Sound and the events, and starts afresh', async (t) => {
    const { page } = await reader.open(t, '/docs/playground');
    for (const round of ['first', 'second']) {
      await play(page, ' /audio/missing.mp3', '', '/audio/episode-2.mp3');
      assert.equal(await heard(page), '/audio/episode-2.mp3');
      await page.waitForSelector('.event-log code::-p-text(audio-position-changed)');
      assert.deepEqual(
        await textsOf(page, '.attempts strong'),
        ['Native Audio: http 404', 'Native Audio: loaded'],
        round,
      );
      assert.match((await textsOf(page, '.attempts code'))[0], /missing\.mp3$/);
      assert.equal((await textsOf(page, '.sound-state div'))[0], 'isPlaying true');
      const events = await textsOf(page, '.event-log code');
      assert.equal(events.filter((name) => name === 'audio-played').length, 1);
    }
    assert.deepEqual(await accessibilityFaults(page), []);
  });

  test('it says why nothing played, and shows a URL as text', async (t) => {
    const { page } = await reader.open(t, '/docs/playground', PHONE);
    await play(page, '/episode-1.svg?<b>bold</b>');
    await page.waitForSelector('.attempts ::-p-text(Nothing played)');
    assert.match((await textsOf(page, '.attempts strong'))[0], /not-audio/);
    assert.equal(await page.$('.playground b, .sound-state'), null);
    assert.ok((await textsOf(page, '.event-log code')).includes('audio-load-error'));
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.width);
  });

  test('it accounts for a host that hangs, and for a mirror that takes over', async (t) => {
    const { add, set, cut } = await ownHost(t);
    const live = () => ({ live: 'mp3' });
    const urls = [add('/hung.mp3', { hang: true }), add('/a.mp3', live()), add('/b.mp3', live())];
    const { page } = await reader.open(t, '/docs/playground');
    await page.click('[name=live]');
    await play(page, ...urls);
    assert.equal(await heard(page), '/a.mp3');
    assert.deepEqual(await textsOf(page, '.attempts strong'), [
      'Still loading when a later URL was ready',
      'Native Audio: loaded',
      'Not needed, since an earlier URL loaded',
    ]);
    set(urls[1], { status: 404 });
    cut(urls[1]);
    await page.waitForSelector('.event-log code::-p-text(audio-reconnected)');
    assert.deepEqual((await textsOf(page, '.attempts strong')).slice(1), [
      'Native Audio: loaded, until another took over',
      'Native Audio: loaded',
    ]);
  });

  test('a station list shows as the URLs inside it', async (t) => {
    const { add } = await ownHost(t);
    const inner = [add('/gone.mp3', { status: 410 }), add('/good.mp3', { live: 'mp3' })];
    const { page } = await reader.open(t, '/docs/playground');
    await play(page, add('/list.m3u', { text: inner.join('\n'), type: 'audio/x-mpegurl' }));
    assert.equal(await heard(page), '/good.mp3');
    await page.waitForSelector('.attempts strong::-p-text(http 410)');
    assert.deepEqual([...new Set(await textsOf(page, '.attempts code'))], inner);
  });
});
