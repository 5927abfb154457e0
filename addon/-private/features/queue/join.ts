import type { PlayerLink } from '../../connections/player-link';

/** A way to have the next item sounding by the time that the current one has ended. */
export interface Join {
  /** The next item is sounding, though its track has not been told. */
  readonly hasBegun: boolean;
  /** Whether it still fits the two players as they are now. */
  readonly isPossible: boolean;
  /** Follows the current item. Returns the milliseconds after which it must be called again. */
  update?(): number | undefined;
  /** Unless the next item's track has started it, that is left silent, and where it was. */
  end(isNextWanted: boolean): void;
}

export interface JoinSides {
  from: PlayerLink;
  to: PlayerLink;
  /** Gives the next item the volume and the speed that it will have when it is current. */
  tune(): void;
  /** The speed at which the current item plays. */
  rate(): number;
}
