import type { Core } from '../core';
type Collaborators = Pick<Core, 'events' | 'playback' | 'settings' | 'swapper'>;
/** `bins` runs from 0 Hz to half the sample rate, each 0 to 255. The array is reused every frame. */
export type AudioProcessCallback = (bins: Uint8Array, details: {
    sampleRate: number;
}) => void;
/** Gives frequency data each frame, while something plays and someone listens. */
export declare class Spectrum {
    #private;
    constructor(core: Collaborators);
    /** Returns a function that stops it. */
    listen(given: AudioProcessCallback): () => void;
    /** An element can have only one source node, so the app is given the one that the spectrum uses. */
    sourceOf(element: HTMLAudioElement): MediaElementAudioSourceNode;
}
export {};
