import type { Identifier, Metadata } from '../../index';
export declare const textOf: (value: unknown) => string;
export declare const bylineOf: (...parts: unknown[]) => string;
/** The title, or else the name of the file, for a place where a sound must be called something. */
export declare function nameOf(identifier: Identifier, { title }: Metadata): string;
/** It is empty for a function or a promise. */
export declare function firstUrlOf(identifier: Identifier): string;
