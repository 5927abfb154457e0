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
/** The arguments that an ember-hifi listener gets for each event. */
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
/** The `stereo` service in ember-hifi's API. Both share one player, for a gradual move. */
export default class Hifi extends Face {
    on: Listen<this>;
    one: Listen<this>;
    off: Listen<this>;
    has: (name: keyof HifiEvents) => boolean;
    constructor(...args: ConstructorParameters<typeof Service>);
    trigger(name: string, ...args: unknown[]): void;
    get id3TagMetadata(): Stereo['currentId3Data'];
    /** The sound that was playing pauses at once, and not when the new one is ready. */
    play(identifier: Identifier, options?: LoadOptions): RequestPromise;
    availableConnections(): string[];
    /** Makes a loaded sound current, and starts nothing. */
    setCurrentSound(sound: Sound | null): void;
    protected hifiConfig(): StereoConfig;
}
export {};
