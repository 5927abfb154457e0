import type { openDB } from 'idb';
import type { Core } from '../../core';
import { ignore } from '../../utils/async';
import { retryWhenOnline } from '../../utils/lazy';
import type { ClearTimes } from '../../utils/shared-record';
import { waitInTests } from '../../utils/test-waiter';
import { DownloadList, type DownloadListContext } from './download-list';
import { StorageError } from './errors';
import { isNetworkNeeded, isPlayingFrom, type PlaybackParts } from './playback-needs';

export type Collaborators = PlaybackParts &
  Pick<Core, 'api' | 'events' | 'extensions' | 'resolver' | 'settings'>;

/** Reads the stored list, and resumes unfinished downloads. */
export async function startDownloadList(
  core: Collaborators,
  clears: ClearTimes,
  open: typeof openDB,
): Promise<DownloadList> {
  const { events, settings } = core;
  if (!navigator.locks) throw new StorageError(new Error('It has no Web Locks, which need https'));
  let hasBook = false;
  // A stored book has to play after the network has gone.
  const preloadBooks = (): Promise<unknown> => {
    const loading = Promise.resolve(core.extensions.books?.preload());
    waitInTests(loading.catch(ignore));
    return loading;
  };
  const context: DownloadListContext = {
    lifetime: settings.lifetime,
    clears,
    keyOf: settings.keyOf,
    resolve: (target, reason) => core.resolver.resolve(target, reason),
    retry: () => settings.retry,
    isNetworkNeeded: () => isNetworkNeeded(core),
    isOnline: () => settings.isOnline,
    isLoaded: (addresses) => !!core.api.find(addresses),
    partsOf: (addresses) => core.api.find(addresses)?.options.parts,
    isPlaying: (url) => isPlayingFrom(core, url),
    bookListed: () => {
      if (!hasBook) retryWhenOnline(settings.lifetime, preloadBooks);
      hasBook = true;
    },
    copiesChanged: () => events.emit('copies-changed', {}),
  };
  const list = new DownloadList(context, open);
  for (const name of ['status-changed', 'connection-changed', 'removed'] as const)
    events.on(name, () => list.copies.discardUnused());
  await list.read();
  return list;
}
