import type { openDB } from 'idb';
import type { Core } from '../../core';
import { Library } from './library';
import { type PlaybackParts } from './playback-needs';
export type Collaborators = PlaybackParts & Pick<Core, 'api' | 'events' | 'extensions' | 'settings'>;
/** Reads the stored list, and goes on with whatever is unfinished. */
export declare function startLibrary(core: Collaborators, open: typeof openDB): Promise<Library>;
