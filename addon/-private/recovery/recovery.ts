import { Retries } from '../engine/retry';
import { reasonIn, type FailureReason } from '../formats/failure-reason';
import { isOutage, isPlaying, shouldPlay } from '../track/status';
import type { Track } from '../track/track';
import type { Fields } from '../track/types';
import { Failover, hasUnusedCopy, type Collaborators, type History } from './failover';
import { Replay } from './replay';

/** Starts and ends a failover for each track that should play and whose connection fails. */
export class Recovery {
  readonly #core: Collaborators;
  readonly #failovers = new WeakMap<Track, Failover>();
  readonly #histories = new WeakMap<Track, History & { replay: Replay }>();

  constructor(core: Collaborators) {
    this.#core = core;
  }

  /** The listener has played the track again, so every URL gets another chance. */
  resetHistory(track: Track): void {
    if (!this.#failovers.has(track)) this.#histories.delete(track);
  }

  /** Gets each event of a track's connection first. Returns true to hide it from the track. */
  intercept(track: Track, name: string, fields: Fields): boolean {
    if (name === 'audio-played' || name === 'audio-reconnected') this.#end(track, true);
    if (!this.#mayRecover(track)) return name === 'mirror-needed';

    const { sound, capabilities } = track.adapter!;
    switch (name) {
      case 'mirror-needed':
        this.#failoverOf(track).keepSearching();
        return true;
      case 'audio-reconnecting':
        this.#failoverOf(track).useStoredCopy();
        return false;
      case 'audio-load-error':
        this.#recover(track, reasonIn(fields));
        return true;
      case 'audio-ended': {
        const isDrop = !capabilities.reconnection && (sound.options.live ?? sound.isStream);
        if (isDrop) this.#recover(track, undefined);
        return isDrop;
      }
      default:
        return false;
    }
  }

  /** For a track that has lost its connection, as when a cast ends, and failed to load another. */
  replaceConnection(track: Track, reason: FailureReason): void {
    if (!track.shouldPlay) return;
    const failover = this.#failoverOf(track);
    track.drop();
    if (track.isPlaying && this.#core.settings.retry.isEnabled) failover.keepSearching(reason);
    else void failover.searchOnce(reason, false);
  }

  statusChanged(track: Track): void {
    const { activity } = track;
    const isSwapping = activity.name === 'switching' && !isOutage(activity);
    if (!shouldPlay(activity) || activity.name === 'blocked' || isSwapping) this.#end(track, false);
    else this.#failovers.get(track)?.giveUpIfDue();
  }

  #mayRecover({ activity, capabilities }: Track): boolean {
    if (!shouldPlay(activity) || activity.name === 'blocked' || capabilities.sequence) return false;
    // A failure to start is a failed load, which tries mirrors even with `reconnect` off.
    return isPlaying(activity) ? this.#core.settings.retry.isEnabled : !!capabilities.reconnection;
  }

  #recover(track: Track, reason: FailureReason | undefined): void {
    const failover = this.#failoverOf(track);
    const { name } = track.activity;
    track.drop();
    if (name === 'starting') void failover.searchOnce(reason!, false);
    else if (name === 'switching' && reason) failover.keepSearching(reason);
    else if (track.capabilities.reconnection) void failover.searchOnce(reason!, true);
    else this.#historyOf(track).replay.recover(failover, reason, name === 'playing');
  }

  #failoverOf(track: Track): Failover {
    const failover =
      this.#failovers.get(track) ?? new Failover(this.#core, track, this.#historyOf(track));
    this.#failovers.set(track, failover);
    return failover;
  }

  #historyOf(track: Track): History & { replay: Replay } {
    const { registrar, settings } = this.#core;
    const needsNetwork = (): boolean =>
      !registrar.originOf(track)?.worksOffline && !hasUnusedCopy(this.#core, track, history);
    const retries = (): Retries => new Retries(settings.retry, needsNetwork);
    const history: History & { replay: Replay } = this.#histories.get(track) ?? {
      faulty: new Set(),
      searches: retries(),
      replay: new Replay(retries(), settings.retry.times),
    };
    this.#histories.set(track, history);
    return history;
  }

  #end(track: Track, hasRecovered: boolean): void {
    const failover = this.#failovers.get(track);
    if (!failover) return;
    failover.end();
    this.#failovers.delete(track);
    if (!hasRecovered) return;
    const { searches, replay } = this.#historyOf(track);
    searches.recovered();
    replay.retries.recovered();
  }
}
