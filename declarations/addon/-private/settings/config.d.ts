import type { ReconnectConfig } from '../engine/types';
import type { IgnoredParams } from '../formats/url-key';
export type ConnectionEntry = string | {
    name: string;
    config?: object;
};
/** `ENV.emberStereo` */
export interface StereoConfig {
    /** Which major version of the original addon to behave as, where the two conflict. */
    api?: 5 | 6;
    connections?: readonly ConnectionEntry[];
    initialVolume?: number | string;
    defaultPlaybackSpeed?: number | string;
    silenceErrors?: boolean;
    alwaysUseSingleAudioElement?: boolean;
    /** The default for the option of that name. */
    crossOrigin?: boolean;
    debug?: boolean;
    ignoreQueryParams?: IgnoredParams;
    rememberPositions?: boolean;
    rememberSession?: boolean;
    downloads?: boolean;
    /** Makes the queue a podcast app's Up Next: every file that is played is in it, once. */
    upNext?: boolean;
    /** Goes back a little when a file resumes. A function maps the pause to the rewind, both in ms. */
    rewindAfterPause?: boolean | ((pausedFor: number) => number);
    exclusiveTabs?: boolean;
    mediaSession?: boolean;
    /** Sets `navigator.audioSession.type`. With `playback`, effects ignore an iPhone's ringer switch. */
    audioSession?: string;
    reconnect?: boolean | Partial<ReconnectConfig>;
}
interface AppConfig {
    emberStereo?: StereoConfig;
    emberHifi?: StereoConfig;
    environment?: string;
}
/** What the app that owns `object` has under this name, without making an instance of it. */
export declare function registration(object: object, name: string): unknown;
export declare function appConfigOf(object: object): AppConfig;
export {};
