import { settled } from '@ember/test-helpers';
import { mergeSessions } from 'ember-stereo/-private/formats/session-merge';
import { boundQueue } from 'ember-stereo/-private/formats/session-record';
import { SharedRecord } from 'ember-stereo/-private/utils/shared-record';
import { advanceClock } from 'ember-stereo/test-support/stereo-setup';
import fc from 'fast-check';
import { module, test } from 'qunit';
import { absolute, eachApi, setupFake } from '../helpers';
import { closeTab, openTab, setupDownloads } from '../helpers/downloads';
import { holds, same } from '../helpers/property';

const [A, B, C] = ['a', 'b', 'c'].map((name) => absolute(`/good/60000/${name}.mp3`));
const CONFIG = { downloads: false, rememberSession: true, rememberPositions: true };

const urlsIn = ({ items }) => items.map(({ identifier }) => identifier);
const hearOfSave = (key) => dispatchEvent(new StorageEvent('storage', { key }));

eachApi('Unit | two tabs that save', function (hooks) {
  setupFake(hooks);
  setupDownloads(hooks);

  test.each(
    "another tab's queue outlives",
    {
      'a change of volume': (tab) => (tab.volume = 50),
      'a play': (tab) => tab.play(C),
    },
    async function (assert, act) {
      const [old, other] = [openTab(CONFIG), openTab(CONFIG)];
      for (const url of [A, B]) other.queue.add(url);
      await other.queue.play(1);
      await closeTab(other);
      await act(old);
      await settled();
      const { volume } = old;
      await closeTab(old);
      const again = openTab(CONFIG);
      assert.deepEqual([urlsIn(again.queue), again.queue.index, again.volume], [[A, B], 1, volume]);
    },
  );

  test('of two places that are saved at once, neither is lost', async function (assert) {
    const KEY = 'ember-stereo:positions';
    const [first, second] = [openTab(CONFIG), openTab(CONFIG)];
    await first.play(A, { position: 1000 });
    first.pause();
    await second.play(B, { position: 1000 });
    second.pause();
    await settled();
    const before = localStorage.getItem(KEY);
    first.position = 10_000;
    // The second tab has yet to see that save.
    localStorage.setItem(KEY, before);
    second.position = 20_000;
    hearOfSave(KEY);
    const again = openTab(CONFIG);
    assert.deepEqual(
      [A, B].map((url) => again.progressOf(url).position),
      [10_000, 20_000],
    );
  });

  test('records that an earlier release wrote open whole, and are saved as the new versions', async function (assert) {
    const item = (identifier) => ({ identifier, options: { metadata: { title: identifier } } });
    const current = { identifier: B, options: { position: 9000 }, isQueued: true };
    const session = {
      version: 1,
      volume: 40,
      speed: 1,
      repeat: 'all',
      items: [A, B].map(item),
      place: 1,
      current,
    };
    localStorage.setItem('ember-stereo:session', JSON.stringify(session));
    localStorage.setItem(
      'ember-stereo:positions',
      JSON.stringify({ version: 2, places: [[B, 9000, 60_000, false]] }),
    );
    const tab = openTab(CONFIG);
    await tab.togglePause();
    assert.deepEqual(
      [urlsIn(tab.queue), tab.queue.repeat, tab.volume, tab.position],
      [[A, B], 'all', 40, 9000],
    );
    await advanceClock(1000);
    await closeTab(tab);
    const [saved, positions] = ['session', 'positions'].map((name) =>
      JSON.parse(localStorage.getItem(`ember-stereo:${name}`)),
    );
    const again = openTab(CONFIG);
    assert.deepEqual([saved.version, saved.items, saved.place], [2, session.items, 1]);
    assert.deepEqual(
      [positions.version, positions.places],
      [3, [[B, 10_000, 60_000, false, null, again.progressOf(B).updatedAt]]],
    );
  });
});

module('Unit | merging what tabs save', function (hooks) {
  setupFake(hooks);

  const sessionOf = (names, more) => ({
    items: names.map((name) => ({ identifier: `/${name}`, options: {} })),
    place: -0.5,
    ...more,
  });
  const namesIn = ({ items }) => items.map(({ identifier }) => identifier.slice(1));
  const listOf = (letters) => fc.shuffledSubarray([...letters]);

  test('a tab that has changed nothing leaves the stored queue as it is', function (assert) {
    holds(assert, listOf('abcdef'), listOf('abcxyz'), fc.nat(), (base, theirs, at) => {
      const place = theirs.length ? at % theirs.length : -0.5;
      const merged = mergeSessions(
        sessionOf(base),
        sessionOf(base, { volume: 5 }),
        sessionOf(theirs, { place }),
      );
      return same([namesIn(merged), merged.place, merged.volume], [theirs, place, 5]);
    });
  });

  test('a tab that is alone saves its queue as it stands', function (assert) {
    holds(assert, listOf('abcdef'), listOf('abcdefmn'), (base, mine) =>
      same(namesIn(mergeSessions(sessionOf(base), sessionOf(mine), sessionOf(base))), mine),
    );
  });

  test("both tabs' additions are kept, once each, and both tabs' removals stand", function (assert) {
    holds(assert, listOf('abcd'), listOf('abcdmn'), listOf('abcdxy'), (base, mine, theirs) => {
      const isKept = (name) =>
        !base.includes(name) || (mine.includes(name) && theirs.includes(name));
      const expected = [...new Set([...mine, ...theirs])].filter(isKept).sort();
      return same(
        namesIn(mergeSessions(...[base, mine, theirs].map((names) => sessionOf(names)))).sort(),
        expected,
      );
    });
  });

  test("however two tabs' saves overwrite each other, the last of each is kept", function (assert) {
    const format = {
      key: 'shared',
      read: (text) => JSON.parse(text ?? '{}').state ?? {},
      write: (state, stamp) => JSON.stringify({ state, ...stamp }),
    };
    const noClears = { time: 0, checkMissed: () => false };
    holds(assert, fc.array(fc.tuple(fc.nat(1), fc.boolean()), { maxLength: 8 }), (saves) => {
      const life = new AbortController();
      localStorage.setItem('shared', '{"saves":[]}');
      const tabs = [0, 1].map(() => new SharedRecord(format, life.signal, noClears, () => {}));
      const [seen, expected] = [tabs.map(() => localStorage.getItem('shared')), {}];
      for (const [n, [tab, isBlind]] of saves.entries()) {
        if (isBlind) localStorage.setItem('shared', seen[tab]);
        tabs[tab].change((state) => ({ ...state, [tab]: n }));
        [seen[tab], expected[tab]] = [localStorage.getItem('shared'), n];
      }
      hearOfSave('shared');
      life.abort();
      return same(format.read(localStorage.getItem('shared')), expected);
    });
  });

  test('past its bounds a queue drops large metadata first, and then played items', function (assert) {
    const item = (n, notes) => ({
      identifier: `/${n}`,
      options: { metadata: { title: `${n}`, notes } },
    });
    const large = boundQueue(
      Array.from({ length: 120 }, (_, n) => item(n, 'x'.repeat(12_000))),
      100,
    );
    assert.deepEqual(
      [large.items.length, large.place, large.items[100].options.metadata],
      [120, 100, { title: '100' }],
    );
    const long = boundQueue(
      Array.from({ length: 1200 }, (_, n) => item(n)),
      500,
    );
    assert.deepEqual(
      [namesIn(long)[0], namesIn(long)[long.place], namesIn(long).at(-1)],
      ['200', '500', '1199'],
    );
  });
});
