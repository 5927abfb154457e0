import { ignore } from '../../utils/async';

/**
 * A session's volume is the device's, which the listener may have turned down. So only a volume
 * that the app sets is sent as it is. Muting and fading scale the device's own level.
 */
export class DeviceVolume {
  readonly #session: cast.framework.CastSession;
  /** The service's default of 100 does not count as set by the app. */
  #chosen = 100;
  /** The level before muting or fading, from 0 to 1. */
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
