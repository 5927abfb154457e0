import BaseSound, { type SoundArgs } from '../stereo-connections/base';
type Members<Self> = object & ThisType<Self & Record<string, unknown> & {
    _super(...args: unknown[]): unknown;
}>;
/** A base for classic connections: `extend`, `reopenClass`, `_super`, `get` and `set`. */
export default class HifiConnection extends BaseSound {
    static extend(...members: Members<HifiConnection>[]): typeof HifiConnection;
    static reopenClass(...members: Members<typeof HifiConnection>[]): typeof HifiConnection;
    static create(args: SoundArgs): HifiConnection;
    get isDestroying(): boolean;
    init(): void;
    destroy(): void;
    getProperties(...keys: string[]): object;
    setProperties(values: Record<string, unknown>): object;
}
export {};
