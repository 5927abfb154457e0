import type { Core } from '../core';
import { environment } from '../engine/environment';
import { tracked } from '../utils/tracking';

type Collaborators = Pick<Core, 'events' | 'settings'>;

/** Sends audio to the output device that an app has chosen. A refused id changes nothing. */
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
    // An element routed through Web Audio rejects this, and follows its context's device.
    if (device !== undefined)
      await Promise.allSettled(pool.elements.map((element) => element.setSinkId(device)));
    events.emit('output-changed', {});
  }
}
