import { untracked } from './tracking';

type Handler = (...args: unknown[]) => unknown;

interface Listener {
  name: unknown;
  target: unknown;
  method: unknown;
  once?: boolean;
}

/** A listener: a function, or a target and a method or that method's name. */
export type ListenerArgs<Args extends unknown[]> =
  | [method: (...args: Args) => unknown]
  | [target: object | null, method: string | ((...args: Args) => unknown)];

/** The type of `on`, `one` and `off`, which take an event's name and a listener, and chain. */
export type Listen<Events, Self> = <Name extends keyof Events>(
  name: Name,
  ...listener: ListenerArgs<[Events[Name]]>
) => Self;

// Each change makes a new array, so listeners may come and go while an event is being delivered.
const listeners = new WeakMap<object, Listener[]>();

function listenerFrom(name: unknown, args: unknown[]): Listener {
  const [target, method] = args.length > 1 ? args : [null, args[0]];
  if (typeof method !== 'function' && typeof method !== 'string') {
    throw new TypeError(`A listener for ${String(name)} must be a function or a method's name`);
  }
  return { name, target: target ?? null, method };
}

function remove(source: object, { name, target, method }: Listener): Listener[] {
  const others = (listeners.get(source) ?? []).filter(
    (other) => other.name !== name || other.target !== target || other.method !== method,
  );
  if (others.length) listeners.set(source, others);
  else listeners.delete(source);
  return others;
}

function add(source: object, listener: Listener): void {
  listeners.set(source, [...remove(source, listener), listener]);
}

/** Runs an app's callback. What it throws is reported as uncaught, and stops nothing here. */
export function guarded(callback: () => unknown): void {
  try {
    callback();
  } catch (error) {
    (globalThis.reportError ?? console.error)(error);
  }
}

/** The pending calls of listeners, in the order in which their events happened. */
const deliveries: (() => void)[] = [];
let depth = 0;

/**
 * Runs `change` untracked, and calls its events' listeners afterwards. So no listener sees a
 * half-made state, and a calling template or modifier does not depend on what it reads.
 */
export function batch<Value>(change: () => Value): Value {
  return untracked(() => {
    depth++;
    try {
      return change();
    } finally {
      // A listener may cause events of its own. Those go behind what is already waiting.
      if (!--depth) while (deliveries.length) guarded(deliveries.shift()!);
    }
  });
}

/** Runs `step` after the listeners of every event so far. */
export function afterListeners(step: () => void): void {
  batch(() => deliveries.push(step));
}

function deliver(source: object, listener: Listener, args: unknown[]): void {
  if (!listeners.get(source)?.includes(listener)) return;
  if (listener.once) remove(source, listener);
  const { method } = listener;
  const target = (listener.target ?? source) as Record<string, Handler>;
  (typeof method === 'string' ? target[method]! : (method as Handler)).apply(target, args);
}

/** Outside a batch, every listener has been called when this returns. */
export function emit(source: object, name: unknown, ...args: unknown[]): void {
  batch(() => {
    for (const listener of listeners.get(source) ?? []) {
      if (listener.name === name) deliveries.push(() => deliver(source, listener, args));
    }
  });
}

export function hasListeners(source: object): boolean {
  return listeners.has(source);
}

const ownMethods = new WeakSet<object>();

/** Marks a listener as the addon's own, so that `hasAppListener` ignores it. */
export function ownListener<Method extends object>(method: Method): Method {
  ownMethods.add(method);
  return method;
}

export function hasAppListener(source: object | undefined, name: string): boolean {
  const isApps = (listener: Listener): boolean =>
    listener.name === name && !ownMethods.has(listener.method as object);
  return !!source && !!listeners.get(source)?.some(isApps);
}

export function removeListeners(source: object): void {
  listeners.delete(source);
}

/** Ember Evented's methods without its mixin, for `Object.assign` onto a prototype. */
export const evented = {
  on(this: object, name: unknown, ...args: unknown[]): object {
    add(this, listenerFrom(name, args));
    return this;
  },
  one(this: object, name: unknown, ...args: unknown[]): object {
    add(this, { ...listenerFrom(name, args), once: true });
    return this;
  },
  off(this: object, name: unknown, ...args: unknown[]): object {
    remove(this, listenerFrom(name, args));
    return this;
  },
  has(this: object, name: unknown): boolean {
    return !!listeners.get(this)?.some((listener) => listener.name === name);
  },
};
