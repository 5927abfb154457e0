import type { Sound, Stereo } from 'ember-stereo';
/** What runs in place of a connection's method. */
type Fake = (this: Sound) => unknown;
/** A stand-in for a connection's `setup`, which records its calls. */
export interface Stub {
    /** How many sounds the connection has been asked to set up. */
    readonly callCount: number;
    /** Whether this stub's first call came before the other's last. */
    calledBefore(other: Stub): boolean;
    /** Puts the real `setup` back. The end of the test does that too. */
    restore(): void;
}
/** The part of a sinon sandbox that is used. */
export interface Sandbox {
    /** Replaces a method of an object, as `sinon.stub` does. */
    stub(object: never, method: never): {
        callsFake(fake: Fake): unknown;
    };
}
/**
 * Makes a connection accept every URL, and each of its sounds be ready a tick later. It returns the
 * stub, which a sinon sandbox makes if you pass one. It throws if the connection is not loaded.
 */
export declare function stubConnectionCreateWithSuccess(service: Stereo, connectionKey: string, sandbox?: Sandbox): Stub;
/**
 * Makes a connection accept every URL, and each of its sounds fail with `'failed'` a tick later. It
 * returns the stub, which a sinon sandbox makes if you pass one. It throws if the connection is not
 * loaded.
 */
export declare function stubConnectionCreateWithFailure(service: Stereo, connectionKey: string, sandbox?: Sandbox): Stub;
export {};
