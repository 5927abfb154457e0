import { settled } from '@ember/test-helpers';
import { advanceClock, script } from 'ember-stereo/test-support/stereo-setup';
import { test } from 'qunit';
import example from '../examples/download';
import { absolute, eachApi, setupFake, stereoService } from '../helpers';
import { setupCastSdk, startCast } from '../helpers/casting';
import { causeOf, closeTab, openTab, setupDownloads, stored } from '../helpers/downloads';
import { until } from '../helpers/ears';

const URL = '/good/20000/show.mp3';
const fieldsOf = ({ url, status, bytes, size, error, metadata }) => ({
  url,
  status,
  bytes,
  size,
  error,
  metadata,
});
const isLocal = (sound) => sound.audioElement.src.startsWith('blob:');

eachApi('Unit | downloads on the fake', function (hooks) {
  setupFake(hooks);

  test.each(
    'each test has a list of its own, and needs no network',
    [1, 2],
    async function (assert) {
      const stereo = stereoService({ downloads: true });
      await stereo.downloads.ready;
      assert.deepEqual(stereo.downloads.items, []);

      const url = 'https://podcast.invalid/1.mp3';
      script(url, { duration: 5000 });
      const adding = stereo.downloads.add(url, { metadata: { title: 'One', onEnd() {} } });
      assert.strictEqual(stereo.downloads.find(url).status, 'waiting');
      assert.deepEqual(fieldsOf(await adding), {
        url,
        status: 'done',
        bytes: 5000,
        size: 5000,
        error: undefined,
        metadata: { title: 'One' },
      });
      const { sound } = await stereo.play(url);
      assert.deepEqual(
        [sound.url, sound.duration, sound.metadata.title, isLocal(sound)],
        [url, 5000, 'One', true],
      );
    },
  );

  test('the example in the docs runs', async function (assert) {
    const stereo = stereoService({ downloads: true });
    await example({ stereo, url: URL });
    assert.deepEqual([isLocal(stereo.currentSound), stereo.downloads.items], [true, []]);
  });

  test('without the config there are none, and adding says why', async function (assert) {
    const { downloads } = stereoService();
    await downloads.ready;
    assert.deepEqual([downloads.items, downloads.find(URL)], [[], undefined]);
    assert.matches(await causeOf(downloads.add(URL)), /`downloads: true`/);
  });

  test('a script that fails, a stream and a playlist fail by name, and stay in the list', async function (assert) {
    const { downloads } = stereoService({ downloads: true });
    assert.strictEqual(await causeOf(downloads.add('/bad/No%20such%20show/a.mp3')), 'No such show');
    assert.matches(await causeOf(downloads.add('/good/stream/a.mp3')), /live station/);
    assert.matches(await causeOf(downloads.add('/good/1000/a.m3u8')), /HLS/);
    assert.matches(await causeOf(downloads.add('')), /no URL/);
    assert.deepEqual(
      downloads.items.map(({ status }) => status),
      ['failed', 'failed', 'failed'],
    );
    assert.deepEqual((await stored()).records, []);
    await downloads.remove(downloads.items[0]);
    assert.strictEqual(downloads.items.length, 2);
  });

  test('the first URL that works is stored, and any of the list finds it', async function (assert) {
    const stereo = stereoService({ downloads: true });
    const dead = '/bad/gone/show.mp3';
    const item = await stereo.downloads.add(() => Promise.resolve([dead, URL]));
    assert.deepEqual([item.url, stereo.downloads.find(dead) === item], [absolute(URL), true]);
    assert.true(isLocal((await stereo.play([dead, URL])).sound));
  });

  test('the last of add and remove wins, even before the script has come', async function (assert) {
    const { downloads } = stereoService({ downloads: true });
    const first = downloads.add(URL).catch(({ name }) => name);
    downloads.remove(URL);
    const second = downloads.add(URL);
    assert.deepEqual([await first, (await second).status], ['AbortError', 'done']);
    downloads.add(URL);
    await downloads.remove(URL);
    await settled();
    const { records, pieces } = await stored();
    assert.deepEqual([downloads.items, records, pieces], [[], [], []]);
  });

  test('a sound that was loaded moves to its copy, and plays on when that is removed', async function (assert) {
    const stereo = stereoService({ downloads: true });
    await stereo.play(URL, { position: 5000 });
    stereo.pause();
    await stereo.downloads.add(URL);
    const { sound } = await stereo.play(URL);
    assert.deepEqual([isLocal(sound), sound.position], [true, 5000]);

    await stereo.downloads.remove(URL);
    await advanceClock(1000);
    assert.deepEqual(
      [sound.isPlaying, sound.position, (await stored()).pieces.length],
      [true, 6000, 1],
    );
    stereo.pause();
    await settled();
    assert.deepEqual((await stored()).pieces, [], 'its space is freed once it has stopped');
    assert.false(isLocal((await stereo.play(URL)).sound));
  });

  test('a sound that was paused before its download resumes from the copy', async function (assert) {
    const stereo = stereoService({ downloads: true });
    await stereo.play(URL, { position: 5000 });
    stereo.pause();
    await stereo.downloads.add(URL);
    stereo.togglePause();
    await settled();
    assert.deepEqual(
      [isLocal(stereo.currentSound), stereo.isPlaying, stereo.position],
      [true, true, 5000],
    );
  });

  test('a crossfade at double speed goes from copy to copy', async function (assert) {
    const stereo = stereoService({ downloads: true, defaultPlaybackSpeed: 2 });
    const urls = ['/good/8000/1.mp3', '/good/30000/2.mp3'];
    await Promise.all(urls.map((url) => stereo.downloads.add(url)));
    urls.forEach((url) => stereo.queue.add(url));
    stereo.queue.crossfade = 1000;
    await stereo.queue.play();
    for (let n = 0; n < 10; n++) await advanceClock(500);
    const { audioElement } = stereo.currentSound;
    assert.deepEqual(
      [stereo.queue.index, isLocal(stereo.currentSound), audioElement.playbackRate],
      [1, true, 2],
    );
  });

  test('a queue plays its items from their copies', async function (assert) {
    const stereo = stereoService({ downloads: true });
    const urls = ['/good/2000/1.mp3', '/good/3000/2.mp3'];
    await Promise.all(
      urls.map((url, n) => stereo.downloads.add(url, { metadata: { title: `${n}` } })),
    );
    urls.forEach((url) => stereo.queue.add(url));
    await stereo.queue.play();
    await advanceClock(2000);
    const sound = stereo.currentSound;
    assert.deepEqual([stereo.queue.index, isLocal(sound), sound.metadata.title], [1, true, '1']);
  });
});

eachApi('Unit | downloads and a cast', function (hooks) {
  setupFake(hooks);
  setupCastSdk(hooks);

  test('the receiver is given the real URL, for a sound that plays and for the next', async function (assert) {
    const stereo = stereoService({ downloads: true });
    const urls = [URL, '/good/30000/next.mp3'];
    await Promise.all(urls.map((url) => stereo.downloads.add(url)));
    await stereo.play(urls[0]);
    await startCast(stereo);
    await until(() => this.tv.loads.length);
    await stereo.play(urls[1]);
    assert.deepEqual(
      this.tv.loads.map(({ media }) => media.contentId),
      urls.map(absolute),
    );
  });
});

eachApi('Unit | downloads after a reload', function (hooks) {
  setupFake(hooks);
  setupDownloads(hooks);

  test('the list keeps its order, and a play at once has the copy and the place', async function (assert) {
    const config = { rememberPositions: true };
    const urls = ['/good/90000/z.mp3', '/good/90000/a.mp3'];
    const first = openTab(config);
    await Promise.all(
      urls.map((url) => first.downloads.add(url, { chapters: [{ start: 0, title: 'A' }] })),
    );
    await first.play(urls[0], { position: 40_000 });
    first.pause();
    await settled();
    await closeTab(first);

    const again = openTab(config);
    const { sound } = await again.play(urls[0]);
    await until(() => sound.chapter);
    assert.deepEqual([isLocal(sound), sound.position, sound.chapter.title], [true, 40_000, 'A']);
    assert.deepEqual(
      again.downloads.items.map(({ url }) => url),
      urls.map(absolute),
    );
  });
});
