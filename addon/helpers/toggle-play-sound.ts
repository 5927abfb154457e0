import type { SoundProxy } from '../-private/playback/sound-proxy';
import { loadOptions, SoundHelper, stereoOf, type SoundOptions } from '../-private/templates/base';
import type { LoadResult } from '../-private/types';

/** An action that starts the sound, pauses it, or calls off a start that is still loading. */
export default class TogglePlaySound extends SoundHelper<() => Promise<LoadResult>> {
  protected override read(proxy: SoundProxy, named: SoundOptions): () => Promise<LoadResult> {
    return () => {
      const stereo = stereoOf(this);
      const { identifier, value: sound } = proxy;
      const isWaitingForThisTap = sound ? sound.isBlocked : stereo.isBlocked;
      if (
        !isWaitingForThisTap &&
        (stereo._playback.callOff(identifier) || sound?.isPlaying || sound?.isLoading)
      ) {
        sound?.pause();
        return Promise.resolve({ sound, failures: [] });
      }
      // `position` says where to begin. Resuming goes on from where it was.
      return stereo.play(identifier, {
        ...loadOptions(named),
        ...(sound?.hasPlayed && { position: undefined }),
      });
    };
  }
}
