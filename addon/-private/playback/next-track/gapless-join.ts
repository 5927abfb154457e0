import type { Source } from '../../engine/source';
import type { Track } from '../../track/track';
import { batch } from '../../utils/emitter';
import type { Join, TrackPair } from './join';

function joinableSourceOf({ adapter, capabilities }: Track): Source | undefined {
  const source = capabilities.gapless?.source;
  return source?.join && adapter?.sound.options.gapless !== false ? source : undefined;
}

/** Appends the next track to the current one's Media Source, and passes the element on at the join. */
export class GaplessJoin implements Join {
  readonly pair: TrackPair;
  readonly #from: Source;
  readonly #to: Source;

  static isPossible({ current, next, start }: TrackPair): boolean {
    if (current.capabilities.gapless?.hasLaterSource || next.capabilities.gapless?.hasEarlierSource)
      return false;
    // Media Source joins whole files, so it can leave out neither an intro nor an outro.
    return !start && !current.hasOutro && !!joinableSourceOf(current) && !!joinableSourceOf(next);
  }

  constructor(pair: TrackPair) {
    const { current, next, mixer } = (this.pair = pair);
    this.#from = joinableSourceOf(current)!;
    this.#to = joinableSourceOf(next)!;
    this.#from.join!({
      source: this.#to,
      begin: (element, open) =>
        batch(() => {
          mixer.applyLevels(next);
          next.capabilities.gapless?.takeOver(element, open);
          next.startEarly();
        }),
    });
  }

  get isIntact(): boolean {
    const { current, next } = this.pair;
    return joinableSourceOf(current) === this.#from && joinableSourceOf(next) === this.#to;
  }

  end(): void {
    const { next } = this.pair;
    // Once the element has been passed on, its source is the next track's.
    if (joinableSourceOf(next) !== this.#from) this.#from.join!(undefined);
    next.withdraw();
  }
}
