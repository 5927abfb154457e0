import type { Sound, Stereo } from 'ember-stereo';
type Fake = (this: Sound) => unknown;
export interface Stub {
    readonly callCount: number;
    calledBefore(other: Stub): boolean;
    restore(): void;
}
/** The part of a sinon sandbox that is used. */
export interface Sandbox {
    stub(object: never, method: never): {
        callsFake(fake: Fake): unknown;
    };
}
/** The connection accepts every URL, and each of its sounds is ready a tick later. */
export declare function stubConnectionCreateWithSuccess(service: Stereo, connectionKey: string, sandbox?: Sandbox): Stub;
/** The connection accepts every URL, and each of its sounds fails a tick later. */
export declare function stubConnectionCreateWithFailure(service: Stereo, connectionKey: string, sandbox?: Sandbox): Stub;
export {};
