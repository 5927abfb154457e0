import { tracked } from '../../utils/tracking';

/** What the service shows of casting, whether or not its code has been downloaded. */
export class CastState {
  @tracked isAvailable = false;
  @tracked isCasting = false;
}
