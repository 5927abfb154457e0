import { ReceiverSound } from '../-private/connections/cast/receiver-sound';
/** Plays through AirPlay or Remote Playback. The service uses it by itself during a cast. */
export default class NativeAudioCasting extends ReceiverSound {
    static key: string;
    static toString(): string;
}
