import type { Identifier } from '../formats/identifier';
import { trackOf } from '../track/track';
import { batch, guarded } from '../utils/emitter';
import type { Playback } from './playback';

/** Calls off the identifier's loads, and tears down and forgets its sounds. */
export function removeSound(playback: Playback, identifier: Identifier): void {
  batch(() => {
    const { api, cache, loader } = playback;
    const keys = cache.entries.keysOf(identifier, api.callsFunctions);
    // Where a list is no Sound of its own, it stands for the sound of each of its URLs.
    const each = api.hasLastingSounds || trackOf(identifier)?.adapter ? [] : keys;
    const tracks = [api.find(identifier), ...each.map((key) => cache.entries.get(key).track)];
    for (const request of loader.requests) {
      if (loader.concerns(request, identifier)) playback.callOff(request);
    }
    cache.clearErrors(keys);
    for (const track of new Set(tracks)) {
      if (!track) continue;
      if (track.isWanted) guarded(() => track.stop());
      if (track === playback.current) playback.makeCurrent(undefined);
      playback.empty(track);
      cache.remove(track);
      api.removed(track);
    }
  });
}
