import Service from '@ember/service';
import type { Identifier } from '../-private/formats/identifier';
import type { EffectOptions, RegisterOptions } from '../-private/types';
export type { EffectOptions, RegisterOptions };
/**
 * The service `stereo-effects`, which plays short named sounds through Web Audio. They sound over
 * each other and over the main audio, and leave its volume and the lock screen alone. They do not
 * follow `stereo.outputDevice`.
 *
 * One tap unlocks all that are registered, so register them at start-up. An iPhone's ringer switch
 * mutes them, unless the config has `audioSession: 'playback'`. An unknown name given to `play`,
 * `stop`, `mute` or `unmute` throws an error that lists the known ones.
 */
export default class StereoEffects extends Service {
    #private;
    /** Resolves when every effect registered so far has loaded or failed. */
    get ready(): Promise<void>;
    /**
     * Loads an effect under a name, in place of any that has it. The first of its URLs to decode
     * wins, and if one takes over 1.5 s, the next starts beside it. Another origin needs CORS. The
     * promise rejects with an `Error` that has `failures` if none decodes. It also rejects if the
     * code for effects, which the first call fetches, cannot be had.
     */
    register(name: string, identifier: Identifier, options?: RegisterOptions): Promise<void>;
    /**
     * Plays an effect, once it has loaded. A play that the browser holds back for want of a tap is
     * dropped, unless it loops.
     */
    play(name: string, options?: EffectOptions): void;
    /** Stops an effect, or with no name all of them. */
    stop(name?: string): void;
    /** Mutes an effect, or with no name all of them. A mute holds for later plays. */
    mute(name?: string): void;
    /** Lets an effect be heard again, or with no name all of them. */
    unmute(name?: string): void;
    /** Whether that effect is sounding. It is tracked, and false for an unknown name. */
    isPlaying(name: string): boolean;
    willDestroy(): void;
}
declare module '@ember/service' {
    interface Registry {
        'stereo-effects': StereoEffects;
    }
}
