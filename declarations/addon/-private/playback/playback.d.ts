import type { Events } from '../events';
import type { Identifier } from '../formats/identifier';
import type { Loader } from '../loading/loader';
import type { Request } from '../loading/request';
import type { Scheduler } from '../loading/scheduler';
import type { Track } from '../track/track';
import type { LoadOptions } from '../track/types';
import type { Api } from '../versions/api';
import type { Sound } from '../versions/types';
import type { Autoplay } from './autoplay';
import type { Mixer } from './mixer';
interface Collaborators {
    api: Api;
    autoplay: Autoplay;
    events: Events;
    loader: Loader;
    mixer: Mixer;
    scheduler: Scheduler;
}
/** The one owner of which track is current, which one sounds, and which play is in flight. */
export declare class Playback {
    #private;
    current: Track | undefined;
    /** A plain object that an app's test has made the current sound. */
    standIn: Sound | undefined;
    /** The play in flight. Any later play, pause or stop closes it. */
    pending: Request | undefined;
    /** The one that last started: the current track, or a preview. */
    audible: Track | undefined;
    constructor(core: Collaborators);
    /** Aborts at the next play, pause or stop, by any route. */
    get superseded(): AbortSignal;
    /** The last call wins, so this takes the place of the play in flight. */
    openPlay(identifier: Identifier, options?: LoadOptions): Request;
    /** Calls off a request, by default whichever play is in flight. */
    callOff(request?: Request | undefined): void;
    makeCurrent(track: Track | undefined, standIn?: Sound): void;
    /** Pauses whatever else sounds. A preview leaves the current track current. */
    makeAudible(track: Track): void;
    /** A track is about to sound. Unless that is the play in flight, it is a call of its own. */
    willSound(track: Track): void;
    /** An app has paused or stopped a track. */
    halted(track: Track): void;
    played(track: Track): void;
    /** Only the station that was last heard goes on recording. */
    rest(track: Track): void;
    /** The track has been removed or reset. */
    forget(track: Track): void;
    retryBlocked(): void;
    /** Under `api: 5`, a new connection is a new Sound. */
    announceCurrent(): void;
    /** Pauses a track because another is to be heard. */
    interrupt(track: Track | undefined): void;
}
export {};
