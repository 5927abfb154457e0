import Service from '@ember/service';
import type { Identifier } from '../-private/formats/identifier';
import type { RequestPromise } from '../-private/service/request-promise';
import { type StereoConfig } from '../-private/settings/config';
import type { LoadOptions } from '../-private/track/types';
import type { ServiceEvents } from '../-private/types';
import { evented, type ListenerArgs } from '../-private/utils/emitter';
import type { Sound } from '../-private/versions/types';
import Stereo from '../services/stereo';
type Warning = 'audio-will-rewind' | 'audio-will-fast-forward' | 'audio-position-will-change';
type Change = 'current-sound-changed' | 'current-sound-interrupted';
/**
 * The arguments that a listener on the `hifi` service gets. One on a Sound gets one object.
 *
 * - `audio-load-error`: `(error)`.
 * - `audio-will-rewind`, `audio-will-fast-forward` and `audio-position-will-change`: `(sound, {
 *   currentPosition, newPosition })`.
 * - The other `audio-*` events, and `sound-ready`: `(sound)`.
 * - `current-sound-changed` and `current-sound-interrupted`: `(currentSound, previousSound)`.
 * - `new-load-request` and `pre-load`: one object, as on the `stereo` service.
 * - `volume-change` and `playback-speed-change`: the new value.
 *
 * The events of casting, chapters, transcripts, measuring, places, the queue and the tasks fire
 * only on the `stereo` service.
 */
export type HifiEvents = {
    [Name in keyof ServiceEvents]: Name extends Warning ? [sound: Sound, change: {
        currentPosition: number;
        newPosition: number;
    }] : Name extends Change ? [currentSound: Sound | null, previousSound: Sound | null] : Name extends 'audio-load-error' ? [error: string] : ServiceEvents[Name] extends {
        sound: Sound;
    } ? [sound: Sound] : [ServiceEvents[Name]];
};
type Listen<Self> = <Name extends keyof HifiEvents>(name: Name, ...listener: ListenerArgs<HifiEvents[Name]>) => Self;
type Members = Omit<Stereo, keyof Service | keyof typeof evented | 'trigger' | 'play'>;
declare const Face: new (...args: ConstructorParameters<typeof Service>) => Service & Members;
/**
 * The `stereo` service in ember-hifi's API. It has every member of that service, and the two share
 * one player. It reads `ENV.emberHifi` over `ENV.emberStereo`, and its volume starts at 50 unless
 * `initialVolume` is set.
 */
export default class Hifi extends Face {
    /** Adds a listener, which gets the positional arguments that `HifiEvents` lists. */
    on: Listen<this>;
    /** Adds a listener that runs once. It takes the same arguments as `on`. */
    one: Listen<this>;
    /** Removes the listener that was added with the same arguments. */
    off: Listen<this>;
    /** Whether the event has a listener on this service. */
    has: (name: keyof HifiEvents) => boolean;
    /** Ember creates the service at its first look-up, which is what applies `ENV.emberHifi`. */
    constructor(...args: ConstructorParameters<typeof Service>);
    /** Fires an event for this service's listeners, with these arguments. */
    trigger(name: string, ...args: unknown[]): void;
    /** The current sound's `id3TagMetadata`. It is the same as `currentId3Data`. */
    get id3TagMetadata(): Stereo['currentId3Data'];
    /** As the `stereo` service's `play`, but the sound that was playing pauses at once. */
    play(identifier: Identifier, options?: LoadOptions): RequestPromise;
    /** The names of the connections in use, in order. */
    availableConnections(): string[];
    /** Makes a loaded sound current, and starts nothing. */
    setCurrentSound(sound: Sound | null): void;
    protected hifiConfig(): StereoConfig;
}
export {};
