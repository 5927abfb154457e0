import Component from '@glimmer/component';
import type { Identifier, Sound, Stereo } from '../../index';
import { type WordArgs, type Words } from './words';
export interface SoundArgs extends WordArgs {
    /** The audio to show. Without this argument, it shows whichever sound is current. */
    identifier?: Identifier;
    /** Loads the sound on render, so that its length, chapters and transcript show before a play. */
    load?: boolean;
}
/** The base of a component that shows one sound. */
export default abstract class SoundComponent<Signature extends {
    Args: SoundArgs;
}> extends Component<Signature> {
    stereo: Stereo;
    get identifier(): Identifier;
    /** The Sound, once it has loaded. */
    get sound(): Sound | undefined;
    get words(): Words;
}
