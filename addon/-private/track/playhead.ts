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
  #heldStart: number | undefined;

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

  /** Where the connection waits, while the position is held. */
  get heldStart(): number | undefined {
    return this.#heldStart;
  }

  get isHeld(): boolean {
    return this.#heldStart !== undefined;
  }

  /** Stays at `position` while the connection waits at `start`, until it runs or is released. */
  hold(position: number, start: number): void {
    this.release();
    this.set(position);
    this.#heldStart = start;
  }

  release(): void {
    this.#heldStart = undefined;
  }

  run(isRunning: boolean): void {
    if (isRunning === !!this.#timer) return;
    if (isRunning) this.release();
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
    if (position === this.#position || this.isHeld) return;
    this.set(position);
    this.#onMove(position);
  }

  /** Moves without an event. */
  set(position: number): void {
    if (this.isHeld) return;
    if (position !== this.#position) this.#revision.change();
    this.#position = position;
  }
}
