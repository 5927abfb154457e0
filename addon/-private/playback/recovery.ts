import { playerLinkOf } from '../connections/element-sound';
import { environment } from '../engine/environment';
import { ENDED, errorText } from '../formats/error-text';
import { isOutage } from '../track/status';
import type { Track, TrackHost } from '../track/track';
import type { Fields } from '../track/types';
import { ignore } from '../utils/async';
import { lazy } from '../utils/lazy';
import { Failover } from './failover';
import type { Parts } from './parts';
import type { Replay } from './replay';

/** A sound that drops again sooner than this has not really recovered. */
const RELAPSE = 3000;

/** Decides what becomes of a wanted track whose connection is in trouble. */
export class Recovery {
  readonly #parts: Parts & TrackHost;
  readonly #faulty = new Set<string>();
  #failover: Failover | undefined;
  #recoveredAt = -Infinity;
  #relapses = 0;
  #replay: Replay | undefined;
  /** It is fetched when an app's own connection first plays, while there is a network. */
  readonly #withReplay = lazy(() =>
    import('./replay').then((part) => (this.#replay = new part.Replay())),
  );

  constructor(parts: Parts & TrackHost) {
    this.#parts = parts;
  }

  /** The listener has asked afresh, so every URL gets another chance. */
  reset(): void {
    this.#faulty.clear();
    this.#replay?.reset();
  }

  /** Hears each event of a track's connection. True keeps it from the track. */
  rescue(track: Track, name: string, { error }: Fields): boolean {
    const { sound } = track.adapter!;
    const isBuiltIn = !!playerLinkOf(sound);
    const isActive = track.isWanted && track.status.name !== 'blocked';
    // A sound that will not start is a failed load, and has its mirrors whatever the config says.
    const mayRecover = isActive && (track.isPlaying ? this.#parts.settings.reconnects : isBuiltIn);

    if (!isBuiltIn && name === 'audio-played') this.#withReplay(ignore);
    if (name === 'audio-played' || name === 'audio-reconnected') this.#end(track, true);
    if (!mayRecover) return name === 'struggling';
    if (name === 'struggling') this.#failoverOf(track).keepSearching();
    else if (name === 'audio-reconnecting') this.#failoverOf(track);
    else if (name === 'audio-load-error') this.#recover(track, errorText(error), isBuiltIn);
    else if (name === 'audio-ended' && !isBuiltIn && (sound.options.live ?? sound.isStream))
      return (this.#recover(track, undefined, false), true);
    return name === 'struggling' || name === 'audio-load-error';
  }

  statusChanged(track: Track): void {
    const { status } = track;
    const isSwapping = status.name === 'switching' && !isOutage(status);
    if (!track.isWanted || status.name === 'blocked' || isSwapping) this.#end(track, false);
  }

  #recover(track: Track, error: string | undefined, isBuiltIn: boolean): void {
    const failover = this.#failoverOf(track);
    const { name } = track.status;
    track.drop();
    if (name === 'starting') void failover.searchOnce(error!, false);
    else if (name === 'switching' && error) failover.keepSearching(error);
    else if (isBuiltIn) void failover.searchOnce(error!, true);
    else {
      this.#withReplay(
        (replay) => replay.recover(failover, this.#parts.settings.times, error, name === 'playing'),
        () => failover.keepSearching(error ?? ENDED),
      );
    }
  }

  #failoverOf(track: Track): Failover {
    if (this.#failover?.track === track) return this.#failover;
    this.#failover?.end();
    this.#relapses = environment.now() - this.#recoveredAt < RELAPSE ? this.#relapses + 1 : 0;
    return (this.#failover = new Failover(this.#parts, track, this.#faulty, this.#relapses));
  }

  #end(track: Track, hasRecovered: boolean): void {
    if (this.#failover?.track !== track) return;
    this.#failover.end();
    this.#failover = undefined;
    if (hasRecovered) this.#recoveredAt = environment.now();
  }
}
