import { ignore, onAbort, pending } from '../async';
import type { Mender } from '../sound/roles';
import type { Deck, DeckEvent, DeckOrder } from './deck';
import { isSilent } from './health';

/** What a standby needs of its player. */
export interface Stage {
  readonly deck: Deck;
  /** In seconds. */
  time(): number;
  open(order: Partial<DeckOrder>): Deck;
  adopt(spare: Deck): void;
}

const LAST_MOMENT = 0.35;

/** Readies a spare deck beside a failing one, and swaps the two as the old one's audio runs out. */
export class Standby implements Mender {
  readonly #stage: Stage;
  /** The old deck is sound, and is replaced only so that the page may read the audio. */
  readonly isRenewal: boolean;
  #spare: Deck | undefined;
  #timeout = 0;
  #abandon = ignore;

  constructor(stage: Stage, isRenewal = false) {
    this.#stage = stage;
    this.isRenewal = isRenewal;
  }

  get isStandingBy(): boolean {
    return !!this.#spare?.isReady;
  }

  get error(): string | undefined {
    return this.#stage.deck.error ?? this.#stage.deck.cutBy;
  }

  retry(signal: AbortSignal | undefined, timeout: number): Promise<void> {
    const { deck } = this.#stage;
    if (signal && deck.feed.reconnect && !deck.error) return deck.feed.reconnect(signal, timeout);

    const { promise, resolve } = pending();
    const followsOn = deck.feed.isSegmented && !isSilent(deck);
    const seconds = followsOn ? deck.gauge.bufferedUntil : this.#stage.time();
    const spare = this.#stage.open({
      start: deck.isEndless ? { seconds: 0 } : { ...deck.place(seconds), seconds },
      isReadable: this.isRenewal || deck.order.isReadable,
      isKept: () => true,
      listener: (event) => this.#hear(event),
    });
    const abandon = (this.#abandon = () => {
      if (this.#spare !== spare) return;
      this.#spare = undefined;
      spare.close();
      resolve();
    });
    this.#spare = spare;
    this.#timeout = timeout;
    if (signal) onAbort(signal, abandon);
    // Left to run in silence, a station's spare keeps level with what the listener hears.
    spare.element.muted = true;
    if (deck.isEndless) spare.play();
    return promise;
  }

  close(): void {
    this.#abandon();
  }

  tick(): void {
    const spare = this.#spare;
    if (!spare) return;
    if (!spare.isReady) {
      if (spare.flow.quietFor(performance.now()) > this.#timeout) this.close();
      return;
    }
    const { deck } = this.#stage;
    const isSegmented = !!deck.feed.isSegmented;
    const isDue =
      this.isRenewal || isSilent(deck) || deck.gauge.ahead < (isSegmented ? 0.05 : LAST_MOMENT);
    if (!isDue) return;
    if (!deck.isEndless && !spare.feed.window?.()) {
      const time = this.#stage.time();
      if (Math.abs(spare.element.currentTime - time) > (isSegmented ? 1 : 0.05)) spare.seek(time);
    }
    this.#spare = undefined;
    this.#stage.adopt(spare);
  }

  #hear(event: DeckEvent): void {
    const spare = this.#spare;
    // A host without ranges can only start over, and what was heard must not be heard again.
    const isMisplaced =
      event === 'ready' &&
      !!spare &&
      !spare.feed.isSegmented &&
      spare.order.start.seconds - spare.element.currentTime > 2;
    if (event === 'failed' || event === 'ended' || isMisplaced) this.close();
    else if (event === 'ready') this.tick();
  }
}
