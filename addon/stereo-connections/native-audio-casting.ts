import { ReceiverSound } from '../-private/connections/cast/receiver-sound';

/** Plays through AirPlay or Remote Playback. The service uses it by itself during a cast. */
export default class NativeAudioCasting extends ReceiverSound {
  static override key = 'NativeAudioCasting';

  static override toString(): string {
    return 'Native Audio Casting';
  }
}
