import { ignore, onAbort, pending } from '../utils/async';
import type { Deck, DeckEvent } from '../media/deck';
import type { Player } from '../media/player';
import { isSilent, playableAhead } from './health';
import type { Mender } from './recovery';

/** Seconds of audio left at which the swap is made. An HLS spare begins just where that audio ends. */
const LAST_MOMENT = 0.35;
const LAST_MOMENT_OF_HLS = 0.05;

/** Readies a spare deck beside a failing one, and swaps the two as the old one's audio runs out. */
export class Standby implements Mender {
  readonly #player: Player;
  readonly #adopt: (spare: Deck) => void;
  /** The old deck is sound, and is replaced only so that the page may read the audio. */
  readonly #isRenewal: boolean;
  #spare: Deck | undefined;
  #timeout = 0;
  #abandon = ignore;

  constructor(player: Player, adopt: (spare: Deck) => void, isRenewal = false) {
    this.#player = player;
    this.#adopt = adopt;
    this.#isRenewal = isRenewal;
  }

  get isStandingBy(): boolean {
    return !!this.#spare?.isReady;
  }

  get error(): string | undefined {
    return this.#player.deck.error ?? this.#player.deck.cutBy;
  }

  retry(signal: AbortSignal, timeout: number, onStandby = ignore): Promise<void> {
    const { deck, position } = this.#player;
    if (deck.feed.reconnect && !deck.error) return deck.feed.reconnect(signal, timeout);

    const { promise, resolve } = pending();
    const followsOn = deck.feed.isSegmented && !isSilent(deck);
    const seconds = followsOn ? deck.gauge.bufferedUntil : position / 1000;
    const spare = this.#player.open({
      start: deck.isEndless ? { seconds: 0 } : { ...deck.place(seconds), seconds },
      isReadable: this.#isRenewal || deck.order.isReadable,
    });
    spare.listener = (event) => this.#hear(event, spare, onStandby);
    this.#spare = spare;
    this.#timeout = timeout;
    this.#abandon = () => {
      if (this.#spare !== spare) return;
      this.#spare = undefined;
      spare.close();
      resolve();
    };
    onAbort(signal, this.#abandon);
    // Left to run in silence, a station's spare keeps level with what the listener hears.
    spare.tune(0, 1);
    if (deck.isEndless) spare.play();
    return promise;
  }

  close(): void {
    this.#abandon();
  }

  tick(): void {
    const spare = this.#spare;
    if (!spare?.isReady) {
      if (spare && spare.flow.quietFor(performance.now()) > this.#timeout) this.close();
      return;
    }
    const { deck, position } = this.#player;
    const { isSegmented } = deck.feed;
    // A station's spare is level with it, so an early swap costs nothing. A file's has to seek.
    const ahead = deck.isEndless ? playableAhead(deck) : deck.gauge.ahead;
    const isDue = isSilent(deck) || ahead < (isSegmented ? LAST_MOMENT_OF_HLS : LAST_MOMENT);
    if (!isDue && !this.#isRenewal) return;
    const isAstray =
      Math.abs(spare.element.currentTime - position / 1000) > (isSegmented ? 1 : 0.05);
    if (isAstray && !deck.isEndless && !spare.feed.window?.()) spare.seek(position / 1000);
    this.#spare = undefined;
    this.#adopt(spare);
  }

  #hear(event: DeckEvent, { feed, order, element }: Deck, onStandby: () => void): void {
    if (event === 'failed' || event === 'ended') return this.close();
    if (event !== 'ready') return;
    // A host without ranges can only start over, and what was heard must not be heard again.
    if (!feed.isSegmented && order.start.seconds - element.currentTime > 2) return this.close();
    onStandby();
    this.tick();
  }
}
