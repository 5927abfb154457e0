import type { StereoConfig } from 'ember-stereo';
import Hifi from 'ember-stereo/compat/hifi';
/**
 * ember-hifi's service on fake elements, to register as `service:hifi` in a test. URLs such as
 * `/good/10000/test` and `/bad/stream/test` say how a sound behaves.
 */
export declare class dummyHifi extends Hifi {
    /** Makes audio elements fake until the service is destroyed. */
    constructor(...args: ConstructorParameters<typeof Hifi>);
    protected hifiConfig(): StereoConfig;
}
/** For the `needs` of an old-style unit test. */
export declare const hifiNeeds: string[];
