import { environment } from '../engine/environment';
import { Revision } from '../utils/tracking';

const TICK = 160;
const TICK_WHILE_WATCHED = 50;

/** A track's position: measured while it plays, and remembered while it does not. */
export class Playhead {
  readonly #measure: () => number | undefined;
  readonly #onMove: (position: number) => void;
  readonly #isWatched: () => boolean;
  readonly #revision = new Revision();
  #position = 0;
  /** Set while the track plays. */
  #timer: AbortController | undefined;

  constructor(
    measure: () => number | undefined,
    onMove: (position: number) => void,
    isWatched: () => boolean,
  ) {
    this.#isWatched = isWatched;
    this.#measure = measure;
    this.#onMove = onMove;
  }

  get position(): number {
    this.#revision.read();
    return (this.#timer && this.#measure()) ?? this.#position;
  }

  run(isRunning: boolean): void {
    if (isRunning === !!this.#timer) return;
    this.#timer?.abort();
    this.#timer = isRunning ? new AbortController() : undefined;
    this.tick();
  }

  /** Measures the position now, and again at each tick while the track plays. */
  tick(): void {
    if (this.#timer) {
      this.#timer.abort();
      this.#timer = new AbortController();
      environment.setTimer(this.#isWatched() ? TICK_WHILE_WATCHED : TICK, this.#timer.signal, () =>
        this.tick(),
      );
    }
    this.move(this.#measure() ?? this.#position);
  }

  move(position: number): void {
    if (position === this.#position) return;
    this.set(position);
    this.#onMove(position);
  }

  /** Moves without an event. */
  set(position: number): void {
    if (position !== this.#position) this.#revision.change();
    this.#position = position;
  }
}
