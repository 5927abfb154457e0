import { MP3_GAIN_STEP } from './mp3-gain';

/** The highest peak that a gain may lead to, in dBFS. It leaves room for peaks between samples. */
const CEILING = -1;
/** The wanted gain must be this many steps away to be followed, so that the level does not waver. */
const HYSTERESIS = 0.75;
/** Seconds between two steps up: in general, and after a peak has held the gain down. */
const RISE = 0.1;
const RELEASE = 2;

/** Chooses each MP3 frame's gain. It moves step by step, and gives way at once to a peak. */
export class GainSteps {
  #wanted: number | undefined;
  #steps: number | undefined;
  #mayRiseIn = 0;

  /**
   * The steps for the next frame, which lasts `seconds`. `peak` is the largest sample in the audio
   * that the frame is part of. If that is unknown, the frame is not raised.
   */
  next(seconds: number, decibels: number | undefined, peak: number | undefined): number {
    const wanted = this.#follow(decibels);
    const room = peak === undefined ? 0 : (CEILING - 20 * Math.log10(peak)) / MP3_GAIN_STEP;
    const most = Math.max(0, Math.floor(room));
    let steps = this.#steps ?? wanted;

    this.#mayRiseIn -= seconds;
    if (steps > wanted) steps--;
    else if (steps < Math.min(wanted, most) && this.#mayRiseIn <= 0) {
      steps++;
      this.#mayRiseIn = RISE;
    }
    if (peak !== undefined && most <= steps && most < wanted) this.#mayRiseIn = RELEASE;
    return (this.#steps = Math.min(steps, most));
  }

  #follow(decibels: number | undefined): number {
    if (decibels === undefined) return this.#wanted ?? 0;
    const ideal = decibels / MP3_GAIN_STEP;
    if (this.#wanted === undefined || Math.abs(ideal - this.#wanted) > HYSTERESIS)
      this.#wanted = Math.round(ideal);
    return this.#wanted;
  }
}
