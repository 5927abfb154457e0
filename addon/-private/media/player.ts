import { clamp } from '../formats/numbers';
import type { SoundCore } from '../sound/core';
import { Deck, type DeckEvent, type DeckOrder } from './deck';
import type { OpenFeed } from './feed';
import { ElementPool } from './pool';
import { publish } from './publish';

/** Plays one Sound through as many decks as it takes. Positions are in milliseconds. */
export class Player {
  /** For a source of unknown length. Once it is known, it stays. */
  isStation: boolean | undefined;
  /** Its host sends no CORS headers. */
  isOpaque = false;
  readonly #core: SoundCore;
  readonly #open: OpenFeed;
  #deck: Deck | undefined;

  /** The position while no deck can tell it. */
  #place: number;
  #mark: unknown;
  /** What a station's earlier decks played, so that its position keeps counting. */
  #base = 0;
  #volume = 100;
  #speed = 1;
  #isAnnounced = false;
  #isEnding = false;

  constructor(core: SoundCore, open: OpenFeed) {
    this.#core = core;
    this.#open = open;
    this.#place = core.playhead.noted;
    this.isStation = core.sound.options.live;
  }

  /** Reading this loads a released sound again. */
  get deck(): Deck {
    return this.#deck ?? this.mount(this.open());
  }

  get position(): number {
    const deck = this.#deck;
    if (!deck?.isReady || deck.error || this.#isEnding) return this.#place;
    return this.#base + deck.element.currentTime * 1000;
  }

  /** Starts, or holds back, audio that is still loading, so that it sounds the moment it can. */
  prime(): void {
    const { deck } = this;
    const core = this.#core;
    if (core.isPrimed) core.host?.tune(core.sound);
    if (core.isPrimed && !deck.order.pool.isMisplaced(deck.element)) deck.play();
    else if (!core.isWanted) deck.pause();
  }

  play(): void {
    if (this.#deck?.order.pool.isMisplaced(this.#deck.element)) this.release();
    const { deck } = this;
    deck.play();
    if (deck.isSounding) this.#announce();
    if (deck.element.readyState < 3 || this.#core.state.isStream) this.#inspect();
  }

  pause(): void {
    this.#deck?.pause();
    this.#idle();
    if (this.#core.state.isPlaying) this.#core.trigger('audio-paused');
  }

  stop(): void {
    this.pause();
    if (this.#core.isWanted || !this.#core.state.isReady) return;
    this.release();
    this.seek(0);
  }

  seek(position: number): number {
    const deck = this.#deck;
    const { duration, isStream } = this.#core.state;
    this.#place = clamp(position / 1000, ...(deck?.feed.window?.() ?? [0, Infinity])) * 1000;
    this.#mark = undefined;
    // Not every source can be sought to its very last moment.
    this.#isEnding = !isStream && !!duration && position >= duration;
    if (this.#isEnding) queueMicrotask(() => this.#isEnding && this.finish());
    else if (!deck?.error) deck?.seek(this.#place / 1000);
    return this.#place;
  }

  tune(volume = this.#volume, speed = this.#speed): void {
    this.#volume = volume;
    this.#speed = speed;
    const deck = this.#deck;
    const isAtEdge = deck?.isEndless ? this.isStation !== false : deck?.feed.isAtLiveEdge?.();
    deck?.tune(volume, isAtEdge ? 1 : speed);
  }

  open(order?: Partial<DeckOrder>): Deck {
    const core = this.#core;
    const pool = core.host?.pool ?? new ElementPool();
    return new Deck({
      sound: core.sound,
      pool,
      open: this.#open,
      start: { seconds: core.state.isStream ? 0 : this.#place / 1000, mark: this.#mark },
      isForPlaying: core.isWanted || core.isPrimed,
      isReadable: pool.wantsReadable && !this.isOpaque,
      ...order,
    });
  }

  /** Makes a deck the one that is heard. */
  mount(deck: Deck): Deck {
    const core = this.#core;
    this.#deck = deck;
    deck.isKept = () => core.isWanted || !core.state.isReady || !!core.host?.isCurrent(core.sound);
    deck.listener = (event) => this.#hear(event, deck);
    core.set({ audioElement: deck.element });
    this.tune();
    if (deck.isReady) this.#ready(deck);
    return deck;
  }

  /** Lets go of the element, and keeps the place. */
  release(): void {
    const deck = this.#deck;

    if (!deck) return;
    this.#place = this.position;
    this.#mark = deck.place().mark;
    this.#deck = undefined;
    this.#isEnding = false;
    deck.close();
    this.#core.set({ audioElement: undefined });
  }

  finish(): void {
    const core = this.#core;
    this.#deck?.pause();
    this.#idle();
    if (this.#deck?.isEndless) this.release();
    this.seek(0);
    core.playhead.note(0);
    if (core.state.isPlaying) core.trigger('audio-paused');
    core.trigger('audio-ended');
  }

  #reopen(): void {
    this.release();
    if (this.#core.isWanted) this.play();
    else this.prime();
  }

  #ready(deck: Deck): void {
    const core = this.#core;
    const hasHistory = deck.isEndless && core.state.isStream;
    this.#base = hasHistory ? this.#place - deck.element.currentTime * 1000 : 0;
    publish(core, deck, this.isStation);
    this.tune();
    if (!core.state.isReady) {
      core.trigger('audio-ready');
      core.trigger('audio-loaded');
    }
    if (!core.isWanted) this.#deck?.pause();
    if (!core.isWanted || core.state.isBlocked) this.#idle();
    deck.order.pool.trim();
  }

  #announce(): void {
    if (this.#isAnnounced) return;
    this.#isAnnounced = true;
    this.#core.trigger('audio-played');
  }

  /** Without a watch, what has ended has ended and what has failed has failed. */
  #inspect(): void {
    const core = this.#core;
    core.watched(
      (watch) => watch.inspect?.(),
      () => {
        if (this.#deck?.error) core.fail(this.#deck.error);
        else if (this.#deck?.element.ended) this.finish();
      },
    );
  }

  /** Nothing is to be heard for now, so a stream should stop downloading. */
  #idle(): void {
    this.#isAnnounced = false;
    const core = this.#core;
    const deck = this.#deck;
    core.unwatch();
    if (!deck || !core.state.isReady) return;
    if (deck.error || !deck.isReady || (deck.cutBy && deck.feed.isSegmented)) return this.release();
    if (!deck.isEndless) return;
    const isIdle = (): boolean => !core.isWanted || !!core.state.isBlocked;
    const release = (): void => void (isIdle() && this.release());
    if (core.host) core.host.withGuard((guard) => guard.rest(this, deck, isIdle), release);
    else release();
  }

  #hear(event: DeckEvent, deck: Deck): void {
    const core = this.#core;
    const { state } = core;
    switch (event) {
      case 'ready':
        return this.#ready(deck);
      case 'playing':
        if (core.isWanted || !core.isPrimed) this.#announce();
        return core.watch?.inspect?.();
      case 'allowed':
        core.set({ isBlocked: false, isLoading: !state.isPlaying });
        return state.isReady && !deck.isReady ? this.#inspect() : undefined;
      case 'refused':
        if (deck.order.pool.hasUnlockedFor(deck.element, deck.order)) return this.#reopen();
        this.#idle();
        return state.isBlocked
          ? undefined
          : core.trigger('audio-blocked', 'The browser wants a gesture first');
      case 'paused':
        return core.sound.pause();
      case 'ended':
        return deck.isEndless && core.isWanted ? this.#inspect() : this.finish();
      case 'failed':
        return this.#failed(deck);
      case 'time':
        if (!state.isPlaying) return;
        // A file that has all arrived has nothing to recover from.
        if (state.percentLoaded !== 100 && core.playhead.noted !== this.#place) this.#inspect();
        this.tune();
        core.playhead.tick();
        // Firefox may update `buffered` only after its last `progress`.
        if (deck === this.#deck && deck.isReady) publish(core, deck, this.isStation);
        return;
      case 'evicted':
        return this.release();
      case 'changed':
        core.hasAnswered ||= deck.flow.arrivals > 0;
        if (!state.isReady) return;
        if (!core.isWanted || state.isBlocked) this.#idle();
        else if (core.watch || deck.isStarved || deck.cutBy) this.#inspect();
        if (deck === this.#deck && deck.isReady) publish(core, deck, this.isStation);
    }
  }

  #failed(deck: Deck): void {
    const core = this.#core;
    if (deck.isReady) {
      this.#place = this.#base + deck.element.currentTime * 1000;
    } else if (deck.order.isReadable && !deck.feed.isScripted) {
      this.isOpaque = true;
      return this.#reopen();
    }
    if (core.state.isReady && core.isWanted && !core.state.isBlocked) return this.#inspect();
    this.release();
    if (!core.state.isReady) core.trigger('audio-load-error', deck.error);
  }
}
