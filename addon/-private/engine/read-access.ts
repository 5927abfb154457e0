import { onAbort } from '../utils/async';
import type { Pipeline } from './pipeline';
import type { Recoverable } from './reconnector';
import { Standby } from './standby';
import type { SourceOptions } from './types';

/** Finds out whether a host lets the page read its audio, which the spectrum needs. */
export class ReadAccess {
  #refusals = 0;
  #moving: Standby | undefined;

  /**
   * An element sends cookies, and must go on doing so. Only a host that refuses them, as one that
   * is open to every origin does, is asked without. Gives nothing once the host has refused both.
   */
  crossOrigin({ xhr }: SourceOptions): string | undefined {
    return ['use-credentials', xhr?.withCredentials ? undefined : 'anonymous'][this.#refusals];
  }

  /** Notes a failed load, and tells whether asking to read may have been the cause. */
  refused({ setup, source, element }: Pipeline): boolean {
    const mayBeCors = !!setup.crossOrigin && !source.isScripted && element.error?.code === 4;
    if (mayBeCors) this.#refusals++;
    return mayBeCors;
  }

  /** Takes the next step of moving a player to an element that may be read. */
  move(player: Recoverable): void {
    const old = player.pipeline();
    const crossOrigin = this.crossOrigin(old.request.options);
    const standby = this.#moving;
    if (!crossOrigin) return;

    if (!standby || standby.spare.signal.aborted) {
      const { spare } = (this.#moving = new Standby(old, (start) =>
        player.openSpare(start, crossOrigin),
      ));
      const abandon = (): void => void (this.#moving?.spare === spare && spare.close());
      for (const { signal } of [player, old]) onAbort(signal, abandon);
    } else if (standby.hasFailed(player.times.tryTimeout)) {
      this.#refusals++;
      standby.spare.close();
    } else if (standby.spare.isReady) {
      this.#moving = undefined;
      standby.align();
      player.adopt(standby.spare);
    }
  }
}
