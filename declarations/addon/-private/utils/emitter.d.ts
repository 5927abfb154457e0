/** A listener: a function, or a target and a method or that method's name. */
export type ListenerArgs<Args extends unknown[]> = [method: (...args: Args) => unknown] | [target: object | null, method: string | ((...args: Args) => unknown)];
/** The type of `on`, `one` and `off`, which take an event's name and a listener, and chain. */
export type Listen<Events, Self> = <Name extends keyof Events>(name: Name, ...listener: ListenerArgs<[Events[Name]]>) => Self;
/** Runs an app's callback. What it throws is reported as uncaught, and stops nothing here. */
export declare function guarded(callback: () => unknown): void;
/**
 * Runs `change` untracked, and calls its events' listeners afterwards. So no listener sees a
 * half-made state, and a calling template or modifier does not depend on what it reads.
 */
export declare function batch<Value>(change: () => Value): Value;
/** Runs `step` after the listeners of every event so far. */
export declare function afterListeners(step: () => void): void;
/** Outside a batch, every listener has been called when this returns. */
export declare function emit(source: object, name: unknown, ...args: unknown[]): void;
export declare function hasListeners(source: object): boolean;
/** Marks a listener as the addon's own, so that `hasAppListener` ignores it. */
export declare function ownListener<Method extends object>(method: Method): Method;
export declare function hasAppListener(source: object | undefined, name: string): boolean;
export declare function removeListeners(source: object): void;
/** Ember Evented's methods without its mixin, for `Object.assign` onto a prototype. */
export declare const evented: {
    on(this: object, name: unknown, ...args: unknown[]): object;
    one(this: object, name: unknown, ...args: unknown[]): object;
    off(this: object, name: unknown, ...args: unknown[]): object;
    has(this: object, name: unknown): boolean;
};
