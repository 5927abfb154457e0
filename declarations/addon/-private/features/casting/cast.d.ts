import { type Receiver } from '../../connections/cast/receiver';
import type { Core } from '../../core';
import type { Route } from '../../loading/extensions';
import type { Request } from '../../loading/request';
import { type Track } from '../../track/track';
import type { Connection } from '../../versions/types';
import type { CastState } from './cast-state';
export type Collaborators = Pick<Core, 'api' | 'connections' | 'events' | 'extensions' | 'playback' | 'recovery' | 'service' | 'settings' | 'swapper'>;
/** Sends sounds to a receiver for as long as there is one, and brings them back. */
export declare class Cast implements Route {
    #private;
    constructor(core: Collaborators, state: CastState);
    get isAway(): boolean;
    get receiver(): Receiver | undefined;
    connections(local: Connection[], request: Request): Connection[] | undefined;
    accepts(track: Track): boolean | undefined;
    begin(receiver: Receiver, deviceName?: string): Promise<void>;
    /** Does nothing unless that is the receiver in use. */
    end(receiver: Receiver): Promise<void>;
}
