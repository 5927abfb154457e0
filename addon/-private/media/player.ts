import { clamp } from '../formats/numbers';
import { testing } from '../platform';
import type { SoundCore } from '../sound/core';
import type { Engine } from '../sound/roles';
import { Deck, type DeckEvent, type DeckOrder } from './deck';
import type { OpenFeed } from './feed';
import { isCasting, isLive, looksLikeStation } from './health';
import { Lookout, type Watched } from './lookout';
import { ElementPool } from './pool';
import { publish } from './publish';

/** How long an idle stream stays open, to see whether it is a file that has all arrived. */
const GRACE = 1000;

/** Plays one Sound through as many decks as it takes. Positions are in milliseconds. */
export class Player implements Engine, Watched {
  readonly #core: SoundCore;
  readonly #open: OpenFeed;
  #deck: Deck | undefined;
  #lookout: Lookout | undefined;
  #grace: ReturnType<typeof setTimeout> | undefined;
  /** The position while no deck can tell it. */
  #place: number;
  #mark: unknown;
  /** What a station's earlier decks played, so that its position keeps counting. */
  #base = 0;
  #volume = 100;
  #speed = 1;
  #isStation: boolean | undefined;
  #isAnnounced = false;
  #isEnding = false;
  /** Its host sends no CORS headers. */
  #isOpaque = false;

  constructor(core: SoundCore, open: OpenFeed) {
    this.#core = core;
    this.#open = open;
    this.#place = core.playhead.noted;
    this.#isStation = core.sound.options.live;
  }

  get deck(): Deck {
    return this.#deck ?? this.#mount(this.open({}));
  }

  get position(): number {
    const deck = this.#deck;
    if (!deck?.isReady || deck.error || this.#isEnding) return this.#place;
    return this.#base + deck.element.currentTime * 1000;
  }

  time(): number {
    return this.position / 1000;
  }

  warm(): void {
    if (!this.#core.state.isStream) void this.deck;
  }

  prime(): void {
    const { deck } = this;
    const core = this.#core;
    if (core.isPrimed) core.host?.tune(core.sound);
    if (core.isPrimed && !deck.order.pool.hasBetter(deck.element, deck.order, false)) deck.play();
    else if (!core.isWanted) deck.pause();
  }

  play(): void {
    clearTimeout(this.#grace);
    this.#grace = undefined;
    const idle = this.#deck;
    if (idle?.order.pool.hasBetter(idle.element, idle.order, false)) this.release();
    this.#lookout ??= new Lookout(this.#core, this);
    const { deck } = this;
    deck.play();
    if (deck.isSounding) this.#announce();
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
    this.#place = 0;
    this.#mark = undefined;
  }

  seek(position: number): number {
    const deck = this.#deck;
    const { duration, isStream } = this.#core.state;
    const [first, last] = deck?.feed.window?.() ?? [0, Infinity];
    this.#place = clamp(position, first * 1000, last * 1000);
    this.#mark = undefined;
    // Not every source can be sought to its very last moment.
    this.#isEnding = !isStream && !!duration && position >= duration;
    if (this.#isEnding) queueMicrotask(() => this.#isEnding && this.#finish());
    else if (!deck?.error) deck?.seek(this.#place / 1000);
    return this.#place;
  }

  tune(volume = this.#volume, speed = this.#speed): void {
    this.#volume = volume;
    this.#speed = speed;
    this.ticked();
  }

  ticked(): void {
    const deck = this.#deck;
    if (!deck) return;
    const { element } = deck;
    const isAtEdge = deck.isEndless ? this.#isStation !== false : deck.feed.isAtLiveEdge?.();
    const rate = isAtEdge ? 1 : this.#speed;
    if (element.playbackRate !== rate) element.playbackRate = element.defaultPlaybackRate = rate;
    if (deck.isTunedTo === this.#volume) return;
    deck.isTunedTo = this.#volume;
    element.volume = this.#volume / 100;
    // iOS ignores `volume`.
    element.muted = !this.#volume;
  }

  canResume(): boolean {
    const { deck } = this;
    if (!deck.isEndless) return true;
    if (testing.scripted || looksLikeStation(deck)) this.#isStation ??= true;
    return !!this.#isStation;
  }

  open(order: Partial<DeckOrder>): Deck {
    const core = this.#core;
    const pool = core.host?.pool ?? new ElementPool();
    const { isStream, isReady } = core.state;
    return new Deck({
      sound: core.sound,
      pool,
      open: this.#open,
      start: { seconds: isStream ? 0 : this.#place / 1000, mark: this.#mark },
      isForPlaying: core.isWanted || core.isPrimed,
      isReadable: pool.wantsReadable && !this.#isOpaque,
      isReload: !!isReady,
      ...this.#ties(),
      ...order,
    });
  }

  adopt(spare: Deck): void {
    const core = this.#core;
    if (!spare.order.isReadable || this.deck.order.isReadable) core.outage();
    if (!core.isWanted) return spare.close();
    this.release();
    this.#lookout?.reset();
    Object.assign(spare.order, this.#ties());
    this.#mount(spare);
    this.#ready(spare);
    this.play();
    core.mended();
  }

  readable(): HTMLAudioElement | undefined {
    const deck = this.#deck;
    if (!deck?.isSounding) return undefined;
    if (deck.feed.isScripted || deck.order.isReadable) return deck.element;
    const hasPlayedLong = deck.element.currentTime > 3;
    const canMove = !deck.isEndless || this.#isStation || (hasPlayedLong && looksLikeStation(deck));
    if (canMove && !this.#isOpaque && !deck.order.pool.isSingle) {
      void this.#lookout?.renew(8000)?.then(() => (this.#isOpaque = true));
    }
    return undefined;
  }

  release(): void {
    const deck = this.#deck;
    clearTimeout(this.#grace);
    this.#grace = undefined;
    if (!deck) return;
    this.#place = this.position;
    this.#mark = deck.place().mark;
    this.#deck = undefined;
    deck.close();
    this.#core.set({ audioElement: undefined });
  }

  destroy(): void {
    this.#lookout?.stop();
    this.#isEnding = false;
    this.release();
  }

  #ties(): Pick<DeckOrder, 'isKept' | 'listener'> {
    const core = this.#core;
    return {
      isKept: () => core.isWanted || !core.state.isReady || !!core.host?.isCurrent(core.sound),
      listener: (event) => this.#hear(event),
    };
  }

  #mount(deck: Deck): Deck {
    this.#deck = deck;
    this.#core.set({ audioElement: deck.element });
    this.ticked();
    return deck;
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
    publish(core, deck, this.#isStation);
    this.ticked();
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
    this.#lookout ??= new Lookout(this.#core, this);
    this.#core.trigger('audio-played');
  }

  /** Nothing is to be heard for now, so a stream should stop downloading. */
  #idle(): void {
    this.#isAnnounced = false;
    this.#lookout?.stop();
    this.#lookout = undefined;
    const deck = this.#deck;
    if (!deck || !this.#core.state.isReady || isCasting(deck)) return;
    if (deck.error || !deck.isReady || (deck.cutBy && isLive(deck) && this.canResume()))
      return this.release();
    if (!deck.isEndless || this.#isStation === false) return;
    const isArriving = (): boolean =>
      deck.gauge.isDownloading || deck.flow.quietFor(performance.now()) < GRACE * 0.7;
    const { currentTime } = deck.element;
    if (currentTime > 5 && isArriving()) this.canResume();
    if (currentTime && (this.#isStation || deck.feed.isLive)) return this.release();
    this.#grace ??= setTimeout(() => {
      this.#grace = undefined;
      if (this.#isStation || isArriving()) this.release();
    }, GRACE);
  }

  #finish(): void {
    const wasPlaying = this.#core.state.isPlaying;
    this.#deck?.pause();
    if (this.#deck?.isEndless) this.release();
    this.#idle();
    this.seek(0);
    this.#core.playhead.note(0);
    if (wasPlaying) this.#core.trigger('audio-paused');
    this.#core.trigger('audio-ended');
  }

  #hear(event: DeckEvent): void {
    const core = this.#core;
    const { deck } = this;
    switch (event) {
      case 'ready':
        return this.#ready(deck);
      case 'playing':
        if (core.isWanted || !core.isPrimed) this.#announce();
        return void this.#lookout?.inspect();
      case 'allowed':
        return core.set({ isBlocked: false, isLoading: !core.state.isPlaying });
      case 'refused':
        if (deck.order.pool.hasBetter(deck.element, { ...deck.order, isForPlaying: true }, true)) {
          return this.#reopen();
        }
        this.#idle();
        if (core.state.isBlocked) return;
        return core.trigger(
          'audio-blocked',
          'The browser did not allow audio to start without a gesture',
        );
      case 'paused':
        return core.sound.pause();
      case 'ended':
        if (deck.isEndless) deck.cutBy ??= 'The stream ended';
        if (!deck.isEndless || !this.#lookout?.inspect()) this.#finish();
        return;
      case 'failed':
        return this.#failed(deck);
      case 'time':
        if (core.state.isPlaying) core.playhead.tick();
        return;
      case 'evicted':
        return this.release();
      case 'changed':
        core.hasAnswered ||= deck.flow.arrivals > 0;
        if (this.#lookout) this.#lookout.inspect();
        else if (deck.isReady && !core.isPrimed) this.#idle();
        if (deck === this.#deck && deck.isReady) publish(core, deck, this.#isStation);
    }
  }

  #failed(deck: Deck): void {
    if (deck.isReady) {
      this.#place = this.#base + deck.element.currentTime * 1000;
    } else if (deck.order.isReadable && !deck.feed.isScripted) {
      this.#isOpaque = true;
      return this.#reopen();
    }
    if (this.#core.state.isReady && this.#lookout) return void this.#lookout.inspect();
    this.#idle();
    this.release();
    if (!this.#core.state.isReady) this.#core.trigger('audio-load-error', deck.error);
  }
}
