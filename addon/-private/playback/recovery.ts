import { playerLinkOf } from '../connections/element-sound';
import { environment } from '../engine/environment';
import { errorText } from '../formats/error-text';
import { isOutage } from '../track/status';
import type { Track, TrackHost } from '../track/track';
import type { Fields } from '../track/types';
import { Failover } from './failover';
import type { Parts } from './parts';

/** A sound that drops again sooner than this has not really recovered. */
const RELAPSE = 3000;
/** A file that fails this many times within a second of one place has a fault in its content there. */
const MOST_FAILURES_IN_PLACE = 3;

/** Decides what becomes of a wanted track whose connection is in trouble. */
export class Recovery {
  readonly #parts: Parts & TrackHost;
  readonly #faulty = new Set<string>();
  #failover: Failover | undefined;
  #recoveredAt = -Infinity;
  #relapses = 0;
  #lastFailure = { position: NaN, count: 0 };

  constructor(parts: Parts & TrackHost) {
    this.#parts = parts;
  }

  /** The listener has asked afresh, so every URL gets another chance. */
  reset(): void {
    this.#faulty.clear();
    this.#lastFailure.count = 0;
  }

  /** Hears each event of a track's connection. True keeps it from the track. */
  rescue(track: Track, name: string, { error }: Fields): boolean {
    const { sound } = track.adapter!;
    const isBuiltIn = !!playerLinkOf(sound);
    const isActive = track.isWanted && track.status.name !== 'blocked';
    // A sound that will not start is a failed load, and has its mirrors whatever the config says.
    const mayRecover = isActive && (track.isPlaying ? this.#parts.settings.reconnects : isBuiltIn);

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
    else if (error && (isBuiltIn || (name === 'playing' && this.#failsInPlace(track))))
      void failover.searchOnce(error, true);
    else failover.replay(error);
  }

  #failsInPlace({ position, adapter }: Track): boolean {
    const last = this.#lastFailure;
    const count = Math.abs(position - last.position) < 1000 ? last.count + 1 : 1;
    this.#lastFailure = { position, count };
    return !adapter?.sound.isLive && count >= MOST_FAILURES_IN_PLACE;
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
