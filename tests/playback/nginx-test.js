import { module, test } from 'qunit';
import { long, namesIn, record, setupReal, stereoService } from '../helpers';
import { setupDownloads } from '../helpers/downloads';
import { holding, until } from '../helpers/ears';
import { asMember, episode, EPISODE_SECONDS, hasNginx, logged } from '../helpers/nginx';
import { setupPlayed } from '../helpers/played';
import { isFirefox, note } from '../helpers/runner';

const SPEED = 16;
const FORMATS = ['mp3', 'm4a', 'opus'];
/** Real milliseconds for an episode. It is ample, since no test judges speed. */
const TIMEOUT = (4 * EPISODE_SECONDS * 1000) / SPEED;
/** The seconds that a shortened test hears at each of three places. */
const STRETCH = 12;
/** The seconds of an episode that may go uncounted, as its element is emptied at the end. */
const SLACK = 2;

/** Each starts to play, and gives the URLs of its episodes. */
const ROUTES = {
  async alone(stereo, format) {
    const url = await episode(format);
    await stereo.play(url);
    return [url];
  },
  async queued(stereo, formats) {
    const urls = await Promise.all(formats.map((format) => episode(format)));
    for (const url of urls) stereo.queue.add(url);
    await stereo.queue.play();
    return urls;
  },
  async 'behind a header'(stereo, format) {
    const url = await episode(format, { folder: 'members' });
    await stereo.play(url, asMember);
    return [url];
  },
  async 'round a cover'(stereo, format) {
    const url = await episode(format, { folder: 'slow', cover: 12e6 });
    await stereo.play(url);
    return [url];
  },
  async stored(stereo, format) {
    const url = await episode(format);
    await stereo.downloads.add(url);
    await stereo.play(url);
    return [url];
  },
};

const isRefused = ({ status }) => status >= 400;
const named = (...ways) => Object.fromEntries(ways.map((way) => [way.join(', '), way]));

/** Plays by that route to the end of its last episode. `during` acts on each in its turn. */
async function playOut(assert, [route, formats], during) {
  assert.timeout(TIMEOUT * [formats].flat().length);
  const stereo = stereoService({ downloads: route === 'stored' });
  const troubles = record(stereo, 'audio-reconnecting', 'audio-load-error');
  const ends = record(stereo, 'audio-ended');
  stereo.playbackSpeed = SPEED;
  const urls = await ROUTES[route](stereo, formats);

  for (const [index, url] of urls.entries()) {
    const isOver = () => troubles.length || ends[index];
    const isPast = (seconds) => stereo.currentSound.url === url && stereo.position > seconds * 1000;
    const reaches = (seconds) => until(() => isOver() || isPast(seconds), TIMEOUT);
    await reaches(1);
    assert.near(stereo.duration, EPISODE_SECONDS * 1000, 100, 'it has its length');
    const isPlain = holding().some(({ src }) => src === url);
    // Firefox's element goes round a cover by itself.
    const isLeftAlone = route === 'alone' || (route === 'round a cover' && isFirefox);
    assert.strictEqual(isPlain, isLeftAlone, 'only a plain play gives an element the URL');
    await during?.(stereo, reaches);
    await until(isOver, TIMEOUT);
  }

  assert.deepEqual(namesIn(troubles), []);
  assert.deepEqual(
    ends.map(({ sound }) => sound.url),
    urls,
    'each has ended',
  );
  for (const url of urls) {
    await until(async () => (await logged(url)).length);
    const requests = await logged(url);
    assert.deepEqual(requests.filter(isRefused), [], 'nginx refused nothing');
    if (route === 'stored') assert.strictEqual(requests.length, 1, 'only the download asked');
  }
  return urls;
}

async function skipThrough(stereo, reaches) {
  await reaches(STRETCH);
  for (const start of [EPISODE_SECONDS / 2 + 1, EPISODE_SECONDS - STRETCH]) {
    stereo.position = start * 1000;
    await reaches(start + STRETCH);
  }
}

module.if('Playback | half-hour episodes from nginx', hasNginx, function (hooks) {
  setupReal(hooks);
  setupDownloads(hooks);
  const secondsPlayed = setupPlayed(hooks);

  test.each(
    'the start, the middle and the end are heard',
    named(
      ['queued', FORMATS],
      ['round a cover', 'mp3'],
      ...['alone', 'behind a header', 'stored'].flatMap((route) =>
        FORMATS.map((format) => [route, format]),
      ),
    ),
    async function (assert, way) {
      const urls = await playOut(assert, way, skipThrough);
      const each = secondsPlayed() / urls.length;
      assert.true(each > 3 * STRETCH - SLACK, `${each} s of each were heard`);
    },
  );

  test.each(
    long('all is heard'),
    named(
      ['queued', FORMATS],
      ['alone', 'mp3'],
      ['round a cover', 'mp3'],
      ['stored', 'm4a'],
      ...FORMATS.map((format) => ['behind a header', format]),
    ),
    async function (assert, way) {
      const urls = await playOut(assert, way);
      note(`${secondsPlayed().toFixed(1)} s were heard`);
      assert.near(secondsPlayed() / urls.length, EPISODE_SECONDS, SLACK);
    },
  );
});
