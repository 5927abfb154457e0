import { ENDED } from '../formats/error-text';
import type { Deck } from '../media/deck';
import { learn } from '../media/feeds/news';
import type { Player } from '../media/player';
import { isGecko, testing } from '../platform';
import type { SoundCore } from '../sound/core';
import type { Watch } from '../sound/roles';
import type { Guardian } from './guard';
import { isArriving, isSilent, isStalled, looksLikeStation, TIMED_OUT } from './health';
import type { Recovery } from './recovery';
import { Standby } from './standby';

const INTERVAL = 200;
const LONGEST_STALL = 30_000;
/** Seconds of playing after which a source that is still arriving can be judged a station. */
const LONG_ENOUGH = 5;

/** Watches a player's deck while its sound is wanted, and starts a recovery when its source fails. */
export class Lookout implements Watch {
  readonly #core: SoundCore;
  readonly #player: Player;
  readonly #guardian: Guardian;
  readonly #timer = setInterval(() => this.#tick(), INTERVAL);
  #deck: Deck;
  #standby: Standby | undefined;
  /** Missing while the standby only moves the sound to a readable element. */
  #recovery: Recovery | undefined;
  #lastTick = performance.now();
  #wasLate = false;
  #lastTime = NaN;

  constructor(core: SoundCore, player: Player, guardian: Guardian) {
    this.#core = core;
    this.#player = player;
    this.#guardian = guardian;
    this.#deck = player.deck;
  }

  inspect(mayBeStalled = false): void {
    const deck = (this.#deck = this.#player.deck);
    if (deck.isEndless && deck.element.ended) deck.cutBy ??= ENDED;
    const isBroken = !!(deck.error ?? deck.cutBy);
    const hasStalled = isStalled(deck, performance.now(), this.#guardian.times);

    if (!this.#recovery && (isBroken || (hasStalled && mayBeStalled))) {
      this.#startRecovery();
      if (!this.#recovery) return this.#letEnd(deck);
    }
    const recovery = this.#recovery;
    if (recovery && !isBroken && !hasStalled && !isSilent(deck)) return this.#reset()?.succeed();
    if (isBroken || deck.isStarved) recovery?.announce();
    if (recovery && !this.#core.state.isPlaying) this.#failIfHopeless(deck);
    this.#standby?.tick();
  }

  readable(): HTMLAudioElement | undefined {
    const player = this.#player;
    const { deck } = player;
    if (!deck.isSounding) return undefined;
    if (deck.feed.isScripted || deck.order.isReadable) return deck.element;
    const canMove =
      !deck.isEndless || player.isStation || (this.#hasPlayedLong() && this.#canResume());
    if (this.#standby || !canMove || player.isOpaque || deck.order.pool.isSingle) return undefined;
    const standby = (this.#standby = new Standby(player, (spare) => this.#adopt(spare), true));
    void standby.retry(new AbortController().signal, this.#guardian.times.tryTimeout).then(() => {
      if (this.#standby !== standby) return;
      this.#standby = undefined;
      player.isOpaque = true;
    });
    return undefined;
  }

  stop(): void {
    clearInterval(this.#timer);
    this.#reset()?.end();
    if (this.#deck.feed.isLive || this.#hasPlayedLong()) this.#canResume();
  }

  #hasPlayedLong(): boolean {
    return this.#deck.element.currentTime > LONG_ENOUGH && isArriving(this.#deck);
  }

  /** Whether the same URL would give the rest of the audio, and not the same audio again. */
  #canResume(): boolean {
    if (!this.#deck.isEndless) return true;
    if (testing.scripted || looksLikeStation(this.#deck)) this.#player.isStation ??= true;
    return !!this.#player.isStation;
  }

  #reset(): Recovery | undefined {
    const [standby, recovery] = [this.#standby, this.#recovery];
    this.#standby = this.#recovery = undefined;
    standby?.close();
    return recovery;
  }

  #startRecovery(): void {
    if (this.#core.state.isPlaying && !this.#canResume()) return;
    this.#reset();
    const standby = new Standby(this.#player, (spare) => this.#adopt(spare));
    this.#recovery = this.#guardian.dropped(this.#core, standby);
    if (this.#recovery) this.#standby = standby;
  }

  #adopt(spare: Deck): void {
    const player = this.#player;
    this.#recovery?.announce();
    // A listener may have paused the sound on hearing that.
    if (this.#core.watch !== this) return spare.close();
    const recovery = this.#reset();
    player.release();
    player.mount(spare);
    learn(spare, {});
    player.play();
    recovery?.succeed();
  }

  #letEnd(deck: Deck): void {
    if (deck.cutBy) deck.feed.finish?.();
    const error = deck.error ?? (deck.isStarved && deck.feed.isSegmented ? deck.cutBy : undefined);
    if (error) this.#core.fail(error);
    else if (deck.element.ended) this.#player.finish();
    else this.#failIfHopeless(deck);
  }

  #failIfHopeless(deck: Deck): void {
    if (isSilent(deck) && deck.flow.quietFor(performance.now()) > LONGEST_STALL)
      this.#core.fail(TIMED_OUT);
  }

  #tick(): void {
    const now = performance.now();
    // After the page was busy or asleep, the data that came meanwhile has not been reported yet.
    this.#wasLate = now - this.#lastTick > 3 * INTERVAL && !this.#wasLate;
    this.#lastTick = now;
    // Firefox can run dry without firing `waiting`.
    const { deck } = this.#player;
    const { currentTime, seeking } = deck.element;
    if (isGecko() && deck.isSounding && !seeking) deck.isStarved = currentTime === this.#lastTime;
    this.#lastTime = currentTime;
    this.inspect(!this.#wasLate);
  }
}
