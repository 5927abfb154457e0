import { ReceiverSound } from '../-private/connections/cast/receiver-sound';
/** Plays on the receiver of a Cast SDK session. The service uses it by itself during a cast. */
export default class Chromecast extends ReceiverSound {
    static key: string;
    static preload(): Promise<unknown>;
}
