import { ENDED } from '../engine/reasons';
import { sleep, type Retries } from '../engine/retry';
import { setBackgroundTimer } from '../engine/timers';
import type { ReconnectConfig } from '../engine/types';
import type { FailureReason } from '../formats/failure-reason';
import type { Track } from '../track/track';
import { childController } from '../utils/async';
import { guarded } from '../utils/emitter';
import type { Failover } from './failover';

/** This many failures within a second of one position mean that the file is damaged there. */
const MAX_FAILURES_IN_PLACE = 3;

/** Recovers an app's own connection in the only way that all offer: by `play()` again. */
export class Replay {
  readonly retries: Retries;
  readonly #times: ReconnectConfig;
  /** The connection that is being played again, until its outage is over. */
  #running: { adapter: Track['adapter']; controller: AbortController } | undefined;
  #lastFailure = { position: NaN, count: 0 };

  constructor(retries: Retries, times: ReconnectConfig) {
    this.retries = retries;
    this.#times = times;
  }

  /** With no `reason`, a station has ended. */
  recover(failover: Failover, reason: FailureReason | undefined, wasPlaying: boolean): void {
    if (failover.signal.aborted) return;
    const { track } = failover;
    const { adapter } = track;
    if (reason && wasPlaying && this.#failsInPlace(track))
      return void failover.searchOnce(reason, true);

    const searchToo = (): void => {
      if (!failover.hasSearched) failover.keepSearching(failover.reason);
    };
    failover.reason = reason ?? ENDED;
    if (
      this.#running &&
      this.#running.adapter === adapter &&
      !this.#running.controller.signal.aborted
    )
      return searchToo();

    const controller = childController(failover.signal);
    this.#running = { adapter, controller };
    setBackgroundTimer(this.#times.mirrorAfter, controller.signal, searchToo);
    this.retries.dropped();
    void this.retries.repeat(controller.signal, async () => {
      // The connection is still firing its error, and must not be called from inside that.
      await Promise.resolve();
      if (track.adapter !== adapter || controller.signal.aborted) return controller.abort();
      const settling = childController(controller.signal);
      adapter!.whenSettled(() => settling.abort());
      guarded(() => adapter!.call('play'));
      await sleep(this.#times.tryTimeout, settling.signal);
    });
  }

  #failsInPlace({ position, adapter }: Track): boolean {
    const last = this.#lastFailure;
    const count = Math.abs(position - last.position) < 1000 ? last.count + 1 : 1;
    this.#lastFailure = { position, count };
    return !adapter?.sound.isLive && count >= MAX_FAILURES_IN_PLACE;
  }
}
