import { environment } from '../engine/environment';
import type { Playback } from '../playback/playback';
import { emit } from '../utils/emitter';

export interface OutputState {
  outputDevice: string;
}

/** Moves what is loaded to the device that an app has chosen. One that the browser refuses changes nothing. */
export class OutputDevice {
  readonly #playback: Playback;
  readonly #state: OutputState;
  #accepted: string | undefined;

  constructor(playback: Playback, state: OutputState) {
    this.#playback = playback;
    this.#state = state;
  }

  async moveTo(id: string): Promise<void> {
    const { pool } = this.#playback.settings;
    try {
      await environment.createAudio().setSinkId(id);
      this.#accepted = id;
    } catch (error) {
      console.error(`outputDevice "${id}":`, error);
    }
    if (pool.outputDevice !== id) return;
    const device = (pool.outputDevice = this.#accepted);
    this.#state.outputDevice = device ?? '';
    // One that sounds through Web Audio refuses, and goes where its context does.
    if (device !== undefined)
      await Promise.allSettled(pool.elements.map((element) => element.setSinkId(device)));
    emit(this.#playback, 'output-changed');
  }
}
