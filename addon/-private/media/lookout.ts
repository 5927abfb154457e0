import type { SoundCore } from '../sound/core';
import type { Deck } from './deck';
import { isSilent, isStalled } from './health';
import { Standby, type Stage } from './standby';

const INTERVAL = 200;
const LONGEST_STALL = 30_000;

export interface Watched extends Stage {
  /** Whether the same URL would give the rest of the audio, and not the same audio again. */
  canResume(): boolean;
  ticked(): void;
}

/** Watches a deck while its sound is wanted, and starts a recovery when its source fails. */
export class Lookout {
  readonly #core: SoundCore;
  readonly #stage: Watched;
  readonly #timer = setInterval(() => this.#tick(), INTERVAL);
  #standby: Standby | undefined;
  #lastTick = performance.now();
  #wasLate = false;

  constructor(core: SoundCore, stage: Watched) {
    this.#core = core;
    this.#stage = stage;
  }

  /** True while a recovery runs. */
  inspect(mayBeStalled = false): boolean {
    const core = this.#core;
    const { deck } = this.#stage;
    const now = performance.now();
    const isBroken = !!(deck.error ?? deck.cutBy);
    const hasStalled = !!core.host && isStalled(deck, now, core.host.times);
    const isTroubled = isBroken || (hasStalled && mayBeStalled);

    if (isTroubled && this.#standby?.isRenewal) this.reset();
    if (isTroubled && !this.#standby && !this.#startRecovery()) {
      this.#withoutRecovery(deck, now);
      return false;
    }
    const standby = this.#standby;
    if (!standby) return false;
    if (!standby.isRenewal && !isBroken && !hasStalled && !isSilent(deck)) {
      this.reset();
      core.mended();
      return false;
    }
    if (isBroken || deck.isStarved) core.outage();
    if (!core.state.isPlaying) this.#withoutRecovery(deck, now, standby);
    standby.tick();
    return true;
  }

  /** Resolves if the sound could not be moved to a readable element. */
  renew(timeout: number): Promise<void> | undefined {
    if (this.#standby) return undefined;
    const standby = (this.#standby = new Standby(this.#stage, true));
    return standby.retry(undefined, timeout).then(() => {
      if (this.#standby === standby) this.#standby = undefined;
    });
  }

  reset(): void {
    this.#standby?.close();
    this.#standby = undefined;
  }

  stop(): void {
    clearInterval(this.#timer);
    this.reset();
  }

  #startRecovery(): boolean {
    const core = this.#core;
    if (core.state.isPlaying && !this.#stage.canResume()) return false;
    this.#standby = new Standby(this.#stage);
    if (core.host?.dropped(core.sound, this.#standby)) return true;
    this.#standby = undefined;
    return false;
  }

  #withoutRecovery(deck: Deck, now: number, standby?: Standby): void {
    const isHopeless = isSilent(deck) && deck.flow.quietFor(now) > LONGEST_STALL;
    let error = isHopeless ? 'Timed out: the server stopped sending audio' : undefined;
    if (!standby) {
      if (deck.cutBy) deck.feed.finish?.();
      error =
        deck.error ?? (deck.isStarved && deck.feed.isSegmented ? deck.cutBy : undefined) ?? error;
    }
    if (!error) return;
    this.#core.hush();
    this.#core.trigger('audio-load-error', error);
  }

  #tick(): void {
    const now = performance.now();
    // After the page was busy or asleep, the data that came meanwhile has not been reported yet.
    this.#wasLate = now - this.#lastTick > 3 * INTERVAL && !this.#wasLate;
    this.#lastTick = now;
    this.#stage.ticked();
    this.inspect(!this.#wasLate);
  }
}
