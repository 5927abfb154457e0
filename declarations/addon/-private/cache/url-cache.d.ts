import { type Identifier } from '../formats/identifier';
import { type StereoUrl } from '../formats/stereo-url';
import { type Records } from './records';
type Memory = StereoUrl[] | Promise<StereoUrl[]>;
/** What identifiers resolved to, for an app that wants a function called only once. */
export declare class UrlCache {
    #private;
    constructor(records: Records);
    resolve(identifier: Identifier): Promise<StereoUrl[]>;
    find(identifier: Identifier): StereoUrl[] | undefined;
    has(identifier: Identifier): boolean;
    store(identifier: Identifier, urls: Identifier): void;
    remove(identifier: Identifier): void;
    /** @internal What a load should use in place of resolving the identifier. */
    recall(identifier: Identifier): Memory | undefined;
}
export {};
