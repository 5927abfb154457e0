import type { Events } from '../events';
import type { Levels } from '../track/adapter';
import type { Track } from '../track/track';
import type { Api } from '../versions/api';
/** Owns the volume and the gains, and knows how loud and how fast each track should sound. */
export declare class Mixer {
    #private;
    volume: number;
    /** What unmuting goes back to. */
    unmutedVolume: number;
    constructor({ api, events }: {
        api: Api;
        events: Events;
    });
    /** The app has chosen a volume. */
    setVolume(given: unknown): void;
    /** Changes the volume without choosing it, as a fade does. */
    moveVolume(volume: number): void;
    setSpeed(track: Track | undefined, given: unknown): void;
    /** From 0 to 1, on top of the volume, for whatever sounds. */
    setMasterGain(gain: number): void;
    /** The same, for one track. */
    setGain(track: Track, gain: number): void;
    levelsOf(track: Track | undefined): Levels;
    /** The speed at which it really plays. */
    rateOf(track: Track | undefined): number;
    tune(track: Track | undefined): void;
}
