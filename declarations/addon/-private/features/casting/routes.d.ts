import { type Collaborators } from './cast';
import type { CastState } from './cast-state';
/** Watches every way to a receiver, and chooses among them. */
export declare class Routes {
    #private;
    constructor(core: Collaborators, state: CastState);
    /** Resolves when the SDK is being followed, or is no longer expected. */
    setUpSdk(): Promise<void>;
    /** The picker opens before anything is awaited, since it needs the caller's gesture. */
    showMenu(): Promise<void>;
    stop(): void;
}
