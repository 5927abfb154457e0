import { environment } from '../../engine/environment';

/** Extrapolates the position between a receiver's reports. */
export class PositionEstimator {
  #position = 0;
  #since = 0;
  #rate = 0;

  get position(): number {
    return this.#position + (environment.now() - this.#since) * this.#rate;
  }

  set position(position: number) {
    this.#position = position;
    this.#since = environment.now();
  }

  runAt(rate: number): void {
    this.#position = this.position;
    this.#since = environment.now();
    this.#rate = rate;
  }
}
