import type { openDB } from 'idb';
import type { Core } from '../../core';
import type { ClearTimes } from '../../utils/shared-record';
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
  const context: DownloadListContext = {
    lifetime: settings.lifetime,
    clears,
    keyOf: settings.keyOf,
    resolve: (target, reason) => core.resolver.resolve(target, reason),
    retry: () => settings.retry,
    isNetworkNeeded: () => isNetworkNeeded(core),
    isOnline: () => settings.isOnline,
    isLoaded: (addresses) => !!core.api.find(addresses),
    isPlaying: (url) => isPlayingFrom(core, url),
    copiesChanged: () => events.emit('copies-changed', {}),
  };
  const list = new DownloadList(context, open);
  for (const name of ['status-changed', 'connection-changed', 'removed'] as const)
    events.on(name, () => list.copies.discardUnused());
  await list.read();
  return list;
}
