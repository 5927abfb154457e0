import Service from '@ember/service';
import type { Identifier } from '../-private/formats/identifier';
import type { EffectOptions, RegisterOptions } from '../-private/types';
export type { EffectOptions, RegisterOptions };
/** Plays short named sounds over each other and the main audio. No name means all of them. */
export default class StereoEffects extends Service {
    #private;
    /** Resolves when every effect registered so far has loaded or failed. */
    get ready(): Promise<void>;
    /** The first URL that decodes wins. Registering a name again replaces its sound. */
    register(name: string, identifier: Identifier, options?: RegisterOptions): Promise<void>;
    play(name: string, options?: EffectOptions): void;
    stop(name?: string): void;
    mute(name?: string): void;
    unmute(name?: string): void;
    isPlaying(name: string): boolean;
    willDestroy(): void;
}
declare module '@ember/service' {
    interface Registry {
        'stereo-effects': StereoEffects;
    }
}
