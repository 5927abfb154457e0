import { ignore } from '../utils/async';
import { batch } from '../utils/emitter';
import { untracked } from '../utils/tracking';
import { adapterOf } from './adapter';
import { trackOf } from './track';
import { isReplaced } from './track-view';

function pauseOrStop(sound: object, command: 'pause' | 'stop'): void {
  // A connection's own `stop` may call its `pause` while it is being replaced.
  batch(() => {
    const track = trackOf(sound)!;
    if (isReplaced(sound)) return adapterOf(sound).call(command);
    track.delegate?.pausedByApp?.(track);
    track[command]();
  });
}

/** What an app reaches when it calls a Sound's `play`, `pause` or `stop`. */
export const CONTROLS = {
  play(this: object, options?: unknown): Promise<void> {
    const track = trackOf(this)!;
    const given = options as { position?: number | string } | undefined;
    return untracked(() => {
      const isRemoved = isReplaced(this) && !track.adapter;
      const rerouted = isRemoved ? undefined : track.delegate?.reroute?.(track, given);
      return (rerouted ?? track.play(given)).then(ignore, ignore);
    });
  },

  pause(this: object): void {
    pauseOrStop(this, 'pause');
  },

  stop(this: object): void {
    pauseOrStop(this, 'stop');
  },
};
