import { type Identifier } from '../formats/identifier';
import { type StereoUrl } from '../formats/stereo-url';
/** What identifiers resolved to, for an app that wants a function called only once. */
export declare class UrlCache {
    #private;
    resolve(identifier: Identifier): Promise<StereoUrl[]>;
    find(identifier: Identifier): StereoUrl[] | undefined;
    has(identifier: Identifier): boolean;
    store(identifier: Identifier, urls: Identifier): void;
    remove(identifier: Identifier): void;
}
