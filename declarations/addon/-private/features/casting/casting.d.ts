import type { Collaborators } from './cast';
import { CastState } from './cast-state';
import type { Routes } from './routes';
/** What the service shows of casting. The code that casts is downloaded when an app first wants it. */
export declare class Casting {
    #private;
    readonly state: CastState;
    constructor(core: Collaborators);
    get isAvailable(): boolean;
    /** Starts the browser's own search for receivers, and never fetches the SDK. */
    watch(): void;
    watchReceivers(): void;
    setUpSdk(): void;
    /** It runs at once if the code is there, so that it keeps its caller's gesture. */
    use(call: (routes: Routes) => void | Promise<void>): Promise<void>;
}
