import type { Pipeline } from './pipeline';
import type { Place } from './source';

/** Keeps a player's position, in milliseconds, from one pipeline to the next. */
export class Playhead {
  /** Where the next pipeline starts. */
  place: Place;
  /** The position at a pipeline's time 0. A station's keeps counting across elements. */
  origin = 0;

  constructor(position = 0) {
    this.place = { seconds: position / 1000 };
  }

  position(pipeline: Pipeline | undefined): number {
    return this.origin + (pipeline ?? this.place).seconds * 1000;
  }

  moveTo(position: number, pipeline: Pipeline | undefined): void {
    this.place = { seconds: (position - this.origin) / 1000 };
    pipeline?.seek(this.place.seconds);
  }

  /** Notes where a pipeline is, before it is closed. A station will start afresh. */
  save(pipeline: Pipeline, isStation: boolean): void {
    if (isStation) this.origin = this.position(pipeline);
    this.place = isStation ? { seconds: 0 } : pipeline.place();
  }

  carryOver(old: Pipeline, spare: Pipeline): void {
    if (spare.isEndless) this.origin = this.position(old) - spare.seconds * 1000;
  }
}
