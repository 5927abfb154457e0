import type { StereoConfig } from 'ember-stereo';
import Hifi from 'ember-stereo/compat/hifi';
/** Register as `service:hifi`. URLs such as `/good/10000/test` or `/bad/stream/test` script it. */
export declare class dummyHifi extends Hifi {
    constructor(...args: ConstructorParameters<typeof Hifi>);
    protected hifiConfig(): StereoConfig;
}
/** For the `needs` of an old-style unit test. */
export declare const hifiNeeds: string[];
