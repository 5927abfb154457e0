import { type Identifier } from '../formats/identifier';
import { type StereoUrl } from '../formats/stereo-url';
/** `stereo.urlCache`: what identifiers resolved to, so that a function is called only once. */
export declare class UrlCache {
    #private;
    /**
     * Resolves an identifier and remembers its URLs, so that plays do not call its function again.
     * Recovery still calls it.
     */
    resolve(identifier: Identifier): Promise<StereoUrl[]>;
    /** The URLs that are remembered for the identifier, if any. It is tracked. */
    find(identifier: Identifier): StereoUrl[] | undefined;
    /** Whether URLs are remembered for the identifier. */
    has(identifier: Identifier): boolean;
    /** Remembers these URLs as the identifier's. */
    store(identifier: Identifier, urls: Identifier): void;
    /** Forgets the identifier's URLs, so that the next play resolves it afresh. */
    remove(identifier: Identifier): void;
}
