import type { Identifier } from '../formats/identifier';
import type { Metadata } from '../track/types';
/**
 * `stereo.metadataCache`: metadata by identifier. Once there is a Sound, its own `metadata` is the
 * one that counts.
 */
export declare class MetadataCache {
    #private;
    /** Replaces the metadata of every URL of the identifier, before or after it loads. */
    store(identifier: Identifier, value: object | undefined): void;
    /** The metadata of the identifier's Sound, or with none what was stored for it. */
    find(identifier: Identifier): Metadata | undefined;
    /** Whether the identifier has any metadata. */
    has(identifier: Identifier): boolean;
    /** Empties the identifier's metadata, on its Sound too. */
    remove(identifier: Identifier): void;
}
