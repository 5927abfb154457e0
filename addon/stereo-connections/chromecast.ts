import { ReceiverSound } from '../-private/connections/cast/receiver-sound';
import { loadSdk } from '../-private/connections/cast/sdk';
import { environment } from '../-private/engine/environment';

/** Plays on the receiver of a Cast SDK session. The service uses it by itself during a cast. */
export default class Chromecast extends ReceiverSound {
  static override key = 'Chromecast';

  static override preload(): Promise<unknown> {
    return environment.isBrowser ? loadSdk().settled : super.preload();
  }
}
