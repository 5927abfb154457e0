import type { Key } from '../../cache/records';
import type { Core } from '../../core';
import type { Identifier } from '../../formats/identifier';
import type { Track } from '../../track/track';

type Collaborators = Pick<Core, 'api' | 'cache'>;

export function keysOfTrack({ cache }: Collaborators, track: Track): Key[] {
  return [...cache.keysOf(track), ...cache.records.keysOf(track.identifier)];
}

/** Every key by which a sound is known, whether or not it has a track. */
export function keysOfSound(core: Collaborators, identifier: Identifier): Key[] {
  const { api, cache } = core;
  const track = api.find(identifier, true);
  const own = cache.records.keysOf(identifier, api.callsFunctions);
  return track ? [...own, ...keysOfTrack(core, track)] : own;
}

export const isSameSound = (a: Key[], b: Key[]): boolean => a.some((key) => b.includes(key));
