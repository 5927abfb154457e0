import { getContext } from '@ember/test-helpers';
import { environment, useEnvironment } from 'ember-stereo/-private/engine/environment';
import { openDB } from 'idb';
import appConfig from 'dummy/config/environment';
import { until } from './ears';

const tabs = new Set();

/** Another service on the same storage, as another tab or a reload has. */
export function openTab(config) {
  const { api } = appConfig.emberStereo ?? {};
  appConfig.emberStereo = { api, downloads: true, reconnect: { firstDelay: 10 }, ...config };
  const tab = getContext().owner.factoryFor('service:stereo').create();
  tabs.add(tab);
  return tab;
}

/** Whatever it has not stored yet is lost. */
export async function closeTab(tab) {
  tabs.delete(tab);
  tab.destroy();
  await until(() => tab.isDestroyed);
}

/** Gives each test a database of its own, and closes its tabs. */
export function setupDownloads(hooks) {
  let restore;
  hooks.beforeEach(() => {
    restore = useEnvironment({ downloadsName: `test-${Math.random()}`, persistStorage() {} });
  });
  hooks.afterEach(async () => {
    await Promise.all([...tabs].map(closeTab));
    indexedDB.deleteDatabase(environment.downloadsName);
    restore();
  });
}

export async function inDatabase(action, ...open) {
  const database = await openDB(environment.downloadsName, ...open);
  try {
    return await action(database);
  } finally {
    database.close();
  }
}

/** All that is stored, read at one moment by the format that the docs give. */
export async function stored() {
  const names = ['downloads', 'pieces', 'attachments'];
  const [records, pieces, attachments] = await inDatabase((database) => {
    const transaction = database.transaction(names);
    return Promise.all(names.map((name) => transaction.objectStore(name).getAll()));
  });
  const bytes = new Uint8Array(await new Blob(pieces).arrayBuffer());
  return { records, pieces, attachments, bytes };
}

const lost = () => new DOMException('Connection to Indexed Database server lost', 'UnknownError');

/**
 * Lets a test end every connection, as WebKit does when its network process dies, and have each
 * `open` fail while `isDown` is set.
 */
export function setupLosableDatabase(hooks) {
  const [{ open }, { transaction }] = [IDBFactory.prototype, IDBDatabase.prototype];
  const connections = new Set();
  const database = {
    isDown: false,
    lose() {
      for (const connection of [...connections]) {
        connections.delete(connection);
        connection.close();
        connection.dispatchEvent(new Event('close'));
      }
    },
  };
  hooks.beforeEach(() => {
    database.isDown = false;
    IDBFactory.prototype.open = function (...args) {
      if (database.isDown) throw lost();
      return open.apply(this, args);
    };
    IDBDatabase.prototype.transaction = function (...args) {
      connections.add(this);
      return transaction.apply(this, args);
    };
  });
  hooks.afterEach(() => {
    IDBFactory.prototype.open = open;
    IDBDatabase.prototype.transaction = transaction;
    connections.clear();
  });
  return database;
}

export const isLocal = ({ sound }) => sound.audioElement.src.startsWith('blob:');
export const beginsWith = (whole, part) => part.every((byte, at) => byte === whole[at]);
export const equals = (a, b) => a.length === b.length && beginsWith(a, b);
export const causeOf = (promise) =>
  promise.then(
    () => 'It was stored',
    (error) => error.message,
  );
