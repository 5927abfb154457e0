import type { PlayerLink } from '../../connections/player-link';
import { FileSequence } from '../../engine/media-source/file-sequence';
import type { Join, JoinSides } from './join';

const sequenceOf = ({ player }: PlayerLink): FileSequence | undefined =>
  FileSequence.on(player.info.element);

/** Appends the next item to the current one's Media Source, and passes the element on at the join. */
export class GaplessJoin implements Join {
  readonly #sides: JoinSides;
  readonly #sequence: FileSequence;
  hasBegun = false;

  static isPossible({ from, to }: JoinSides): boolean {
    return !!sequenceOf(from) && !!sequenceOf(to) && !to.player.position;
  }

  constructor(sides: JoinSides) {
    this.#sides = sides;
    this.#sequence = sequenceOf(sides.from)!;
    this.#sequence.join({
      file: sequenceOf(sides.to)!.file,
      begin: (element, open) => {
        this.hasBegun = true;
        sides.tune();
        sides.to.player.takeOver(element, open);
      },
    });
  }

  get isPossible(): boolean {
    return GaplessJoin.isPossible(this.#sides) && sequenceOf(this.#sides.from) === this.#sequence;
  }

  end(isNextWanted: boolean): void {
    const { player } = this.#sides.to;
    if (!this.hasBegun) return this.#sequence.join(undefined);
    if (isNextWanted) return;
    player.pause();
    player.seek(0);
  }
}
