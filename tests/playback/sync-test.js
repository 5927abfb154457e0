import { destroy } from '@ember/destroyable';
import { getContext, settled } from '@ember/test-helpers';
import { test } from 'qunit';
import Sync from '../examples/sync';
import { eachApi, setupReal } from '../helpers';
import { closeTab, openTab, setupDownloads } from '../helpers/downloads';
import { heard, until } from '../helpers/ears';
import { file } from '../helpers/host';

const CONFIG = { rememberPositions: true, rememberSession: true, upNext: true };
const [ONE, TWO, THREE] = [1, 2, 3].map((n) => `episode:${n}`);

const logIn = (listener) => (document.cookie = `listener=${listener}; path=/`);
const listOf = ({ queue }) => [queue.index, ...queue.items.map(({ identifier }) => identifier)];

/** Opens the app with a device's own storage, lets the listener act, and closes it again. */
async function use(device, act) {
  localStorage.clear();
  Object.assign(localStorage, device.storage);
  const stereo = openTab(CONFIG);
  // Each device is given another address for an episode.
  stereo.resolveAudio = async () => ({ url: await file(600) });
  const sync = getContext().owner.factoryFor('service:sync').create({ stereo });
  const synced = () => settled().then(sync.sync);
  await sync.start();
  await act(stereo, sync, synced);
  stereo.pause();
  await synced();
  dispatchEvent(new Event('pagehide'));
  destroy(sync);
  await closeTab(stereo);
  device.storage = { ...localStorage };
}

eachApi('Docs | syncing two devices', function (hooks) {
  setupReal(hooks);
  setupDownloads(hooks);
  let listener;

  hooks.beforeEach(function () {
    this.owner.register('service:sync', Sync);
    logIn((listener = crypto.randomUUID()));
  });
  hooks.afterEach(() => {
    localStorage.clear();
    logIn('');
  });

  test('places, played marks and the queue go both ways', async function (assert) {
    const [phone, laptop] = [{}, {}];
    await use(phone, async (stereo) => {
      await stereo.play(ONE, { position: 100_000, metadata: { title: 'One' } });
      stereo.queue.add(TWO);
      stereo.queue.add(THREE);
    });

    await use(laptop, async (stereo) => {
      assert.deepEqual(listOf(stereo), [0, ONE, TWO, THREE]);
      assert.strictEqual(stereo.selection.options.metadata.title, 'One');
      await stereo.togglePause();
      assert.near((await heard()).currentTime, 110, 10);
      stereo.position = 599_500;
      await until(() => stereo.queue.index === 1);
      stereo.position = 50_000;
      stereo.queue.remove(2);
    });

    await use(phone, async (stereo) => {
      assert.deepEqual(listOf(stereo), [1, ONE, TWO]);
      assert.true(stereo.progressOf(ONE).isFinished);
      assert.strictEqual(stereo.selection.identifier, TWO);
      await stereo.togglePause();
      assert.near((await heard()).currentTime, 60, 10);
      stereo.setFinished(ONE, false);
    });

    await use(laptop, (stereo) => assert.strictEqual(stereo.progressOf(ONE), undefined));
  });

  test('what was done while the server was down is sent at the next start', async function (assert) {
    const [phone, laptop] = [{}, {}];
    await use(phone, (stereo) => stereo.queue.add(ONE));
    const { fetch } = window;
    window.fetch = (url, init) =>
      url === '/api/sync' ? Promise.reject(new TypeError()) : fetch(url, init);
    await use(phone, (stereo) => stereo.play(TWO, { position: 30_000 })).finally(
      () => (window.fetch = fetch),
    );
    await use(phone, () => {});
    await use(laptop, (stereo) => {
      assert.deepEqual(listOf(stereo), [0, TWO, ONE]);
      assert.near(stereo.progressOf(TWO).position, 40_000, 10_000);
    });
  });

  test('logging out empties the device, and not the account', async function (assert) {
    const phone = {};
    await use(phone, async (stereo, sync, synced) => {
      await stereo.play(ONE, { position: 30_000 });
      stereo.pause();
      await synced();
      logIn('');
      await sync.forget();
    });
    assert.notOk(JSON.stringify(phone.storage).includes(ONE));
    logIn(listener);
    await use(phone, (stereo) => assert.deepEqual(listOf(stereo), [0, ONE]));
  });
});
