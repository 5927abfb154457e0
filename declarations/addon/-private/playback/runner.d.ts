import type { Events } from '../events';
import type { Loader } from '../loading/loader';
import type { Registrar } from '../loading/registrar';
import { type Request } from '../loading/request';
import type { LoadResult } from '../versions/types';
import type { Host } from './host';
import type { Playback } from './playback';
interface Collaborators {
    events: Events;
    host: Host;
    loader: Loader;
    playback: Playback;
    registrar: Registrar;
}
/** Runs a play, a load or a preload from its identifier to its result. */
export declare class Runner {
    #private;
    constructor(core: Collaborators);
    run(request: Request): Promise<LoadResult>;
}
export {};
