import BaseSound, { type SoundArgs } from '../stereo-connections/base';
type Members<Self> = object & ThisType<Self & Record<string, unknown> & {
    _super(...args: unknown[]): unknown;
}>;
/**
 * The base class for a connection in `app/hifi-connections/`. It keeps `extend`, `reopenClass`,
 * `init`, `this._super`, `this.get`, `this.set` and computed properties.
 */
export default class HifiConnection extends BaseSound {
    /** Makes a subclass with these members or mixins, as on a classic Ember class. */
    static extend(...members: Members<HifiConnection>[]): typeof HifiConnection;
    /** Adds static members to this class, and returns it. */
    static reopenClass(...members: Members<typeof HifiConnection>[]): typeof HifiConnection;
    /** Builds an instance, as `new` does. */
    static create(args: SoundArgs): HifiConnection;
    /** Another name for `isDestroyed`. */
    get isDestroying(): boolean;
    /** Runs as the instance is built, and calls `setup`. An override must call `this._super()`. */
    init(): void;
    /** Tears the connection down. */
    destroy(): void;
    /** Reads several properties into one object, as on a classic Ember object. */
    getProperties(...keys: string[]): object;
    /** Writes several properties at once, as on a classic Ember object. */
    setProperties(values: Record<string, unknown>): object;
}
export {};
