import type { Identifier } from '../formats/identifier';
import type { Metadata } from '../track/types';
/** Metadata by identifier. Once there is a Sound, its own `metadata` is the one that counts. */
export declare class MetadataCache {
    #private;
    store(identifier: Identifier, value: object | undefined): void;
    find(identifier: Identifier): Metadata | undefined;
    has(identifier: Identifier): boolean;
    remove(identifier: Identifier): void;
}
