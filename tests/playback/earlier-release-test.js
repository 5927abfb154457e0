import { useEnvironment } from 'ember-stereo/-private/engine/environment';
import { isolateStorage } from 'ember-stereo/test-support/-private/storage';
import { test } from 'qunit';
import dump from '../fixtures/stored-by-6cb1139';
import { eachApi, setupReal } from '../helpers';
import {
  closeTab,
  equals,
  inDatabase,
  isLocal,
  openTab,
  setupDownloads,
} from '../helpers/downloads';
import { heard, until } from '../helpers/ears';
import { isWebKit } from '../helpers/runner';
import { randomBytes, stubHost } from '../helpers/stub-host';

const ALL = { rememberPositions: true, rememberSession: true };
const [positions, session] = ['positions', 'session'].map((name) =>
  JSON.parse(dump.localStorage[`ember-stereo:${name}`]),
);
const [part, whole] = dump.database.stores.downloads.entries.map(([, record]) => record);

const bytesOf = (base64) => Uint8Array.from(atob(base64), (char) => char.charCodeAt(0));

/** Undoes the dump's encoding of what JSON cannot hold. */
function revive(_name, value) {
  // WebKit's test window is a private one, where pieces are stored as ArrayBuffers.
  if (value?.blob && isWebKit) return bytesOf(value.blob).buffer;
  if (value?.blob) return new Blob([bytesOf(value.blob)], { type: value.type });
  if (value?.buffer) return bytesOf(value.buffer).buffer;
  return value?.number ? Number(value.number) : value;
}

async function storeDump() {
  const { version, stores } = JSON.parse(JSON.stringify(dump.database), revive);
  function upgrade(database) {
    for (const [name, { keyPath, entries }] of Object.entries(stores)) {
      const store = database.createObjectStore(name, { keyPath });
      for (const [key, value] of entries) store.put(value, keyPath ? undefined : key);
    }
  }
  await inDatabase(() => {}, version, { upgrade });
  for (const [key, text] of Object.entries(dump.localStorage)) localStorage.setItem(key, text);
}

async function audioOf({ id }) {
  const range = IDBKeyRange.bound([id, 0], [id, Infinity]);
  const pieces = await inDatabase((database) => database.getAll('pieces', range));
  return new Uint8Array(await new Blob(pieces).arrayBuffer());
}

eachApi('Playback | what an earlier release stored', function (hooks) {
  let host, restoreStorage, restoreFetch;
  hooks.beforeEach(() => void (restoreStorage = isolateStorage()));
  hooks.afterEach(() => restoreStorage());
  setupReal(hooks);
  setupDownloads(hooks);
  hooks.beforeEach(async () => {
    await storeDump();
    // The dump's host has gone. This one has a file of the same version and the same beginning.
    const bytes = randomBytes(part.size);
    bytes.set(await audioOf(part));
    host = stubHost({ bytes, headers: { 'Last-Modified': part.copy.lastModified } });
    restoreFetch = useEnvironment({ fetchDownload: host.send });
  });
  hooks.afterEach(() => restoreFetch());

  test('places and the session open whole, and outlive the first save', async function (assert) {
    const places = positions.places.map(([url, position, duration, isFinished]) => ({
      url,
      position,
      isFinished,
      duration: duration ?? undefined,
      updatedAt: 0,
    }));
    const first = openTab(ALL);
    first.setProgress('episode:1', { position: 1 });
    first.volume = 41;
    await closeTab(first);
    const tab = openTab(ALL);
    const { queue, selection } = tab;
    assert.deepEqual(tab.allProgress().slice(0, -1), places);
    assert.deepEqual([queue.items, queue.index, queue.repeat], [session.items, 1, 'all']);
    assert.deepEqual([tab.volume, tab.playbackSpeed], [41, 1.5]);
    assert.deepEqual(
      [selection.identifier, { ...selection.options }],
      [session.current.identifier, session.current.options],
    );
  });

  test('a finished download plays from its place, with its artwork and chapters', async function (assert) {
    const tab = openTab(ALL);
    const result = await tab.play(whole.url);
    const { sound } = result;
    assert.true(isLocal(result));
    assert.true(sound.position >= 900);
    await heard();
    await until(() => sound.chapters.length);
    assert.deepEqual(
      [sound.metadata.title, sound.chapters.map(({ title }) => title)],
      ['Whole', ['Intro', 'Talk']],
    );
    assert.matches(sound.metadata.artwork[0].src, /^data:image\/svg/);
    assert.strictEqual(await inDatabase(({ version }) => version), 3);
  });

  test('a download that was part-way goes on from there', async function (assert) {
    const tab = openTab();
    await until(() => tab.downloads.find(part.url)?.status === 'done');
    const [from] = /\d+/.exec(host.requests[0].headers.Range);
    assert.true(from > 0);
    assert.true(equals(await audioOf(part), host.bytes));
  });
});
