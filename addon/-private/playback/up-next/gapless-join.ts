import { playerLinkOf } from '../../connections/element-sound';
import type { Source } from '../../engine/source';
import type { Track } from '../../track/track';
import { batch } from '../../utils/emitter';
import type { Join, Succession } from './join';

function joinableSourceOf({ adapter }: Track): Source | undefined {
  const source = playerLinkOf(adapter?.sound)?.player.source;
  return source?.join && source;
}

/** Appends the next track to the current one's Media Source, and passes the element on at the join. */
export class GaplessJoin implements Join {
  readonly succession: Succession;
  readonly #from: Source;
  readonly #to: Source;

  static isPossible({ current, next, start }: Succession): boolean {
    return !start && !!joinableSourceOf(current) && !!joinableSourceOf(next);
  }

  constructor(succession: Succession) {
    const { current, next, mixer } = (this.succession = succession);
    this.#from = joinableSourceOf(current)!;
    this.#to = joinableSourceOf(next)!;
    this.#from.join!({
      source: this.#to,
      begin: (element, open) =>
        batch(() => {
          mixer.tune(next);
          playerLinkOf(next.adapter?.sound)?.player.takeOver(element, open);
          next.startEarly();
        }),
    });
  }

  get isIntact(): boolean {
    const { current, next } = this.succession;
    return joinableSourceOf(current) === this.#from && joinableSourceOf(next) === this.#to;
  }

  end(): void {
    const { next } = this.succession;
    // Once the element has been passed on, its source is the next track's.
    if (joinableSourceOf(next) !== this.#from) this.#from.join!(undefined);
    next.withdraw();
  }
}
