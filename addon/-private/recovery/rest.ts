import { after } from '../utils/async';
import type { Deck } from '../media/deck';
import type { Player } from '../media/player';
import { isArriving, isCasting } from './health';

/** How long an idle stream stays open, to see whether it is a file that has all arrived. */
const GRACE = 1000;

const inGrace = new WeakSet<Deck>();

/** Stops an idle source of unknown length from downloading. A station will resume at its live edge. */
export function rest(player: Player, deck: Deck, isIdle: () => boolean): void {
  const release = (): void =>
    void (isIdle() && !deck.signal.aborted && !isCasting(deck) && player.release());
  if (player.isStation && deck.element.currentTime) return release();
  if (player.isStation === false || inGrace.has(deck)) return;
  inGrace.add(deck);
  after(GRACE, deck.signal, () => {
    inGrace.delete(deck);
    if (player.isStation || isArriving(deck)) release();
  });
}
