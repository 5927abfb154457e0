import { settled } from '@ember/test-helpers';
import { advanceClock } from 'ember-stereo/test-support/stereo-setup';
import { test } from 'qunit';
import { eachApi, record, setupFake, stereoService } from '../helpers';

const URL = '/good/60000/show.mp3';
const chapters = [
  { start: '20000', title: 'Three', end: 25_000 },
  { start: 0, title: 'One' },
  { start: 5000, toc: false },
  { start: 10_000, title: 'Two', image: '/two.png' },
  { start: 40_000, title: 'Four' },
];

async function play(options = { chapters }, url = URL) {
  const { sound } = await stereoService().play(url, options);
  await settled();
  return sound;
}

eachApi('Unit | chapters', function (hooks) {
  setupFake(hooks);

  test('a sound has none until an option gives it some, and then keeps them', async function (assert) {
    const sound = await play({});
    assert.deepEqual(
      [sound.chapters, sound.chapter, sound.cues, sound.cue],
      [[], undefined, [], undefined],
    );
    stereoService().nextChapter();
    await play();
    const listed = (await play({})).chapters;
    assert.deepEqual(
      listed.map(({ start, end, title }) => `${start}-${end} ${title}`),
      ['0-10000 One', '10000-20000 Two', '20000-25000 Three', '40000-60000 Four'],
    );
    assert.strictEqual(
      (await play({ chapters: [...chapters] })).chapters,
      listed,
      'the same renders nothing',
    );
    assert.deepEqual((await play({ chapters: false })).chapters, []);
  });

  test('the chapter follows playing and seeking, with one event a change', async function (assert) {
    const log = record(stereoService(), 'audio-chapter-changed');
    const sound = await play();
    const own = record(sound, 'audio-chapter-changed');
    await advanceClock(9000);
    await advanceClock(1000);
    sound.position = 30_000;
    assert.strictEqual(sound.chapter, undefined, 'between chapters');
    sound.position = 40_000;
    assert.deepEqual(
      log.map(({ chapter }) => chapter?.title),
      ['One', 'Two', undefined, 'Four'],
    );
    assert.deepEqual([log[0].sound === sound, own.length], [true, 3]);
  });

  test.each(
    'stepping',
    {
      'on goes to the next start': [12_000, 'nextChapter', 20_000],
      'on from a gap': [30_000, 'nextChapter', 40_000],
      'on from the last does nothing': [41_000, 'nextChapter', 41_000],
      'back starts the chapter over': [13_500, 'previousChapter', 10_000],
      'back early in it goes to the one before': [12_900, 'previousChapter', 0],
      'back early in the first starts it over': [1000, 'previousChapter', 0],
    },
    async function (assert, [position, step, expected]) {
      await play({ chapters, position });
      stereoService()[step]();
      assert.strictEqual(stereoService().position, expected);
    },
  );

  test('a chapter beyond the end is not stepped to', async function (assert) {
    const sound = await play({ chapters: [{ start: 0 }, { start: 90_000 }], position: 500 });
    stereoService().nextChapter();
    assert.deepEqual([sound.position, sound.isPlaying], [500, true]);
  });

  test('the newest option wins, and a removed sound loses them', async function (assert) {
    const stereo = stereoService();
    stereo.load(URL, { chapters });
    const sound = await play({ chapters: [{ start: 0, title: 'New' }] });
    assert.strictEqual(sound.chapter.title, 'New');
    stereo.removeSound(URL);
    assert.deepEqual([sound.chapters, (await play({})).chapters], [[], []]);
  });

  test('a wrong option is named, and the audio plays', async function (assert) {
    const log = record(stereoService(), 'audio-text-error');
    const sound = await play({ chapters: [{ start: 'soon' }], transcript: true });
    assert.matches(log[0].error, /chapters from .*show\.mp3 .*chapter 1 is "soon"/);
    assert.matches(log[1].error, /must be a URL, and is true/);
    assert.true(sound.isPlaying);
  });

  test('the lock screen shows the chapter, its picture and its episode', async function (assert) {
    const metadata = { title: 'Episode', artist: 'Host', artwork: '/show.png' };
    const shown = () => {
      const { title, artist, album, artwork } = navigator.mediaSession.metadata;
      return [title, artist, album, artwork[0].src.split('/').pop()];
    };
    const sound = await play({ chapters, metadata, position: 11_000 });
    assert.deepEqual(shown(), ['Two', 'Host', 'Episode', 'two.png']);
    sound.position = 30_000;
    assert.deepEqual(shown(), ['Episode', 'Host', '', 'show.png']);
  });
});
