import { ignore } from '../../utils/async';

/**
 * A session's volume is the device's own, which its listener may have turned down. So only a volume
 * that the app has chosen is sent as it is. Muting and fading take a share of what the device had.
 */
export class DeviceVolume {
  readonly #session: cast.framework.CastSession;
  /** The service's untouched 100 is no choice. */
  #chosen = 100;
  /** From 0 to 1, as the next is. */
  #ceiling = 0;
  #share = 1;

  constructor(session: cast.framework.CastSession) {
    this.#session = session;
  }

  set(volume: number, chosen: number): void {
    const share = volume < chosen ? volume / chosen : 1;
    if (chosen === this.#chosen && share === this.#share) return;
    if (chosen !== this.#chosen) this.#ceiling = chosen / 100;
    // A device that has just been unmuted may still report 0.
    else if (this.#share === 1) this.#ceiling = this.#session.getVolume() || this.#ceiling;
    this.#chosen = chosen;
    this.#share = share;
    this.#session.setVolume(this.#ceiling * share).catch(ignore);
  }
}
