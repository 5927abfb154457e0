import { isolateStorage } from 'ember-stereo/test-support/-private/storage';
import { test } from 'qunit';
import { eachApi, record, setupReal } from '../helpers';
import { closeTab, openTab, setupDownloads, stored } from '../helpers/downloads';
import { heard, heardOver, holding, until, wait } from '../helpers/ears';
import { file, sockets } from '../helpers/host';

const ALL = { rememberPositions: true, rememberSession: true };

eachApi("Playback | the listener's data", function (hooks) {
  let restoreStorage;
  hooks.beforeEach(() => void (restoreStorage = isolateStorage()));
  hooks.afterEach(() => restoreStorage());
  setupReal(hooks);
  setupDownloads(hooks);

  test.each(
    'a paused sound follows a place from elsewhere, and tells nothing',
    { plain: {}, gapless: { gapless: true } },
    async function (assert, options) {
      const [url, tab] = [await file(600), openTab(ALL)];
      await tab.play(url, { position: 100_000, ...options });
      const element = await heard();
      tab.pause();
      const told = record(tab, 'progress-changed');
      const updatedAt = tab.progressOf(url).updatedAt + 1;
      tab.setProgress(url, { position: 300_000, updatedAt });
      await until(() => element.currentTime > 299 && !element.seeking);
      await wait(400);
      assert.deepEqual([tab.progressOf(url).updatedAt, told], [updatedAt, []]);
      await tab.togglePause();
      assert.true((await heard()).currentTime >= 299.9);
      tab.pause();
      assert.true(told.at(-1).progress.position > 300_000);
    },
  );

  test('clearing silences a download that plays, and ends one that runs', async function (assert) {
    const [url, slow, tab] = [await file(60), await file(600, { rate: 100_000 }), openTab(ALL)];
    await tab.downloads.add(url);
    tab.downloads.add(slow);
    tab.queue.add(url);
    await tab.queue.play();
    await heard();
    await until(() => tab.downloads.find(slow).bytes);
    await tab.clearListenerData();
    assert.deepEqual([await heardOver(), holding()], [[], []]);
    await until(async () => !(await sockets(slow)));
    await closeTab(tab);
    const { records, pieces } = await stored();
    const named = Object.values(localStorage).filter((text) => text.includes('.mp3'));
    assert.deepEqual([records, pieces, named], [[], [], []]);
  });
});
