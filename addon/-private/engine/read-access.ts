import { onAbort } from '../utils/async';
import type { Player } from './player';
import { Standby } from './recovery/standby';

/** The spare that is being made ready for each player. */
const moving = new WeakMap<Player, Standby>();

/** Takes the next step in moving a player to an element that loads with CORS. */
function move(player: Player): void {
  const old = player.pipeline!;
  const standby = moving.get(player);
  if (!player.deck.crossOrigin) return;

  if (!standby || standby.spare.signal.aborted) {
    const fresh = new Standby(old, (start) => player.open({ start }));
    moving.set(player, fresh);
    const abandon = (): void => {
      if (moving.get(player) === fresh) fresh.spare.close();
    };
    for (const ending of [player.signal, old.signal]) onAbort(ending, abandon);
  } else if (standby.hasFailed(player.retry.times.tryTimeout)) {
    player.deck.corsFailures++;
    standby.spare.close();
  } else if (standby.spare.isReady) {
    moving.delete(player);
    standby.align();
    player.adopt(standby.spare);
  }
}

/** The player's element, if Web Audio may read it. If not, starts moving to one that it may. */
export function readableElement(player: Player): HTMLAudioElement | undefined {
  const { pipeline } = player;
  if (!pipeline || pipeline.isSilent) return undefined;
  if (pipeline.source.isScripted || pipeline.setup.crossOrigin) return pipeline.element;
  player.deck.liveness.detectStationIfProven(pipeline);
  const canMove = pipeline.isEndless ? player.isStation : player.info.isSeekable;
  if (canMove && !pipeline.setup.pool.isSingle) move(player);
  return undefined;
}
