import type { Core } from '../../core';
export type PlaybackParts = Pick<Core, 'cache' | 'playback' | 'registrar'>;
/** Whether a sound is starting, has run dry or is about to. */
export declare function isNetworkNeeded(core: PlaybackParts): boolean;
/** A sound that is paused does not count: it loads again at its next play. */
export declare function isPlayingFrom(core: PlaybackParts, copyUrl: string): boolean;
