import type { StereoConfig } from 'ember-stereo';
import Hifi from 'ember-stereo/compat/hifi';
/** To register as `service:hifi`. URLs such as `/good/10000/test` and `/bad/stream/test` script it. */
export declare class dummyHifi extends Hifi {
    constructor(...args: ConstructorParameters<typeof Hifi>);
    protected hifiConfig(): StereoConfig;
}
/** For the `needs` of an old-style unit test. */
export declare const hifiNeeds: string[];
