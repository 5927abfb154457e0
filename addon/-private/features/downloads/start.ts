import type { openDB } from 'idb';
import type { Core } from '../../core';
import { StorageError } from './errors';
import { Library, type LibraryHost } from './library';
import { isNetworkNeeded, isPlayingFrom, type PlaybackParts } from './playback-needs';

export type Collaborators = PlaybackParts &
  Pick<Core, 'api' | 'events' | 'extensions' | 'settings'>;

/** Reads the stored list, and goes on with whatever is unfinished. */
export async function startLibrary(core: Collaborators, open: typeof openDB): Promise<Library> {
  const { events, settings } = core;
  if (!navigator.locks) throw new StorageError(new Error('It has no Web Locks, which need https'));
  const host: LibraryHost = {
    lifetime: settings.lifetime,
    keyOf: settings.keyOf,
    retry: () => settings.retry,
    isNetworkNeeded: () => isNetworkNeeded(core),
    isLoaded: (addresses) => !!core.api.find(addresses),
    isPlaying: (url) => isPlayingFrom(core, url),
    copiesChanged: () => events.emit('copies-changed', {}),
  };
  const library = new Library(host, open);
  for (const name of ['status-changed', 'connection-changed', 'removed'] as const)
    events.on(name, () => library.copies.discardUnused());
  await library.read();
  return library;
}
