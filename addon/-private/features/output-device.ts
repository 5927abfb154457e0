import type { Core } from '../core';
import { environment } from '../engine/environment';
import { tracked } from '../utils/tracking';

type Collaborators = Pick<Core, 'events' | 'settings'>;

/** Sends sound to the device that an app has chosen. One that the browser refuses changes nothing. */
export class OutputDevice {
  @tracked id = '';
  readonly #core: Collaborators;
  #accepted: string | undefined;

  constructor(core: Collaborators) {
    this.#core = core;
  }

  async choose(id: string): Promise<void> {
    const { events, settings } = this.#core;
    const { pool } = settings;
    this.id = pool.outputDevice = id;
    if (!environment.isBrowser) return;
    try {
      await environment.createAudio().setSinkId(id);
      this.#accepted = id;
    } catch (error) {
      console.error(`outputDevice "${id}":`, error);
    }
    if (pool.outputDevice !== id) return;
    const device = (pool.outputDevice = this.#accepted);
    this.id = device ?? '';
    // One that sounds through Web Audio refuses, and goes where its context does.
    if (device !== undefined)
      await Promise.allSettled(pool.elements.map((element) => element.setSinkId(device)));
    events.emit('output-changed', {});
  }
}
