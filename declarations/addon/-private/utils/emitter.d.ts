/** The arguments that follow the event's name in `on`, `one` and `off`. */
export type ListenerArgs<Args extends unknown[]> = [method: (...args: Args) => unknown] | [target: object | null, method: string | ((...args: Args) => unknown)];
/** The type of `on`, `one` and `off` on a `Self` that has these `Events`. */
export type Listen<Events, Self> = <Name extends keyof Events>(name: Name, ...listener: ListenerArgs<[Events[Name]]>) => Self;
/** Runs an app's callback. What it throws is reported as uncaught, and stops nothing here. */
export declare function guarded(callback: () => unknown): void;
/**
 * Changes state as one step. Listeners hear its events once it is over, so none sees a state that
 * is half made, and the template or modifier that called it depends on nothing that it reads.
 */
export declare function batch<Value>(change: () => Value): Value;
/** Runs `step` once listeners have heard all that has happened so far. */
export declare function afterListeners(step: () => void): void;
/** Outside a batch, every listener has heard the event when this returns. */
export declare function emit(source: object, name: unknown, ...args: unknown[]): void;
export declare function hasListeners(source: object): boolean;
/** Marks a listener as the addon's own, where it listens as an app would. */
export declare function ownListener<Method extends object>(method: Method): Method;
export declare function isHeardByApp(source: object | undefined, name: string): boolean;
export declare function removeListeners(source: object): void;
/** Ember Evented's methods without its mixin, for `Object.assign` onto a prototype. */
export declare const evented: {
    on(this: object, name: unknown, ...args: unknown[]): object;
    one(this: object, name: unknown, ...args: unknown[]): object;
    off(this: object, name: unknown, ...args: unknown[]): object;
    has(this: object, name: unknown): boolean;
};
