import type { Identifier, LoadOptions, Metadata, Sound, SoundProxy, Stereo } from '../../index';
import type { WordArgs, Words } from './words';
/** The arguments that the player and the bar both take. */
export interface ControlArgs extends WordArgs {
    /** How far the skip buttons go, in milliseconds: 15000 unless given. */
    skip?: number | string;
    /** Overrides `@skip` for the button that goes back. */
    skipBack?: number | string;
    /** Overrides `@skip` for the button that goes forward. */
    skipForward?: number | string;
    /** Adds a "Share" button. It is given the position in milliseconds, and returns a link to it. */
    shareUrl?: (position: number, identifier: Identifier) => string;
    /** `false` leaves out the cast button, and so never looks for a receiver. */
    casting?: boolean;
}
/** What a player shows, and how to start it. */
export interface Subject {
    readonly identifier: Identifier;
    readonly options: LoadOptions;
    /** Where Play will start, if that is not where the sound is. */
    readonly startsAt?: number;
    play(): unknown;
}
interface Host {
    readonly stereo: Stereo;
    readonly args: ControlArgs;
    readonly words: Words;
    readonly subject: Subject | undefined;
}
export type State = 'idle' | 'loading' | 'blocked' | 'playing' | 'reconnecting' | 'paused' | 'failed';
export type Direction = 'back' | 'forward';
/** The state and the commands of a player or a bar. Each of their parts is a view of it. */
export declare class PlayerModel {
    #private;
    private lastEarlySeek;
    constructor(host: Host);
    get stereo(): Stereo;
    get args(): ControlArgs;
    get words(): Words;
    get identifier(): Identifier;
    get options(): LoadOptions;
    get proxy(): SoundProxy;
    /** The Sound, once it has loaded. */
    get sound(): Sound | undefined;
    get metadata(): Metadata;
    get isCurrent(): boolean;
    get isLive(): boolean;
    /** The position to show in place of the sound's own: where Play will start. */
    get startsAt(): number | undefined;
    /** The length to show until the sound has its own. */
    get expectedDuration(): number | undefined;
    /** A file whose length is known can be sought before it has loaded, as after a reload. */
    get canSeekEarly(): boolean;
    get position(): number;
    get state(): State;
    /** Why it failed, if it did. */
    get cause(): string | undefined;
    /** Why nothing is heard, when something should be. */
    get status(): string | undefined;
    /** How far a skip goes, in milliseconds. */
    skipLength(direction: Direction): number;
    /** Starts it, pauses it, or calls off a start that is still loading. */
    toggle: () => void;
    skip: (direction: Direction) => void;
    /** It requests nothing. The sound goes there when it loads, by any route. */
    seekEarly: (to: number) => void;
    goLive: () => void;
}
export {};
