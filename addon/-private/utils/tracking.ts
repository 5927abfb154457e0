import { dependentKeyCompat } from '@ember/object/compat';
import { tracked as emberTracked } from '@glimmer/tracking';
import { isTracking, untrack } from '@glimmer/validator';
import { nextMicrotask } from './async';

type Accessors = { get: (this: object) => unknown; set: (this: object, value: unknown) => void };
type Decorator = (target: object, key: string, descriptor?: PropertyDescriptor) => Accessors;

const trackedGetters = new WeakSet<object>();

/** Runs `callback` without making the template or modifier that is running depend on what it reads. */
export const untracked: <Value>(callback: () => Value) => Value = untrack;

/**
 * Ember's `@tracked`, which may also be written during a render: a component may start a sound in
 * its constructor. Writing the value that it already has renders nothing.
 */
export const tracked = ((target, key, descriptor) => {
  const field = (emberTracked as unknown as Decorator)(target, key, descriptor);
  const refused = new WeakMap<object, unknown>();
  const accessors: Accessors = {
    ...field,
    get() {
      const value = field.get.call(this);
      return refused.has(this) ? refused.get(this) : value;
    },
    set(value) {
      if (value === untracked(() => accessors.get.call(this))) return;
      try {
        field.set.call(this, value);
        refused.delete(this);
      } catch {
        // Ember asserts, as this render has read the field. So write it after the render.
        refused.set(this, value);
        nextMicrotask(() => {
          field.set.call(this, accessors.get.call(this));
          refused.delete(this);
        });
      }
    },
  };
  trackedGetters.add(accessors.get);
  return accessors;
}) as Decorator as PropertyDecorator;

/**
 * Tracks state that changes often, or that lives in a collection. Every tracked write makes Ember
 * walk the whole page, so a change that nothing has read is not passed on.
 */
export class Revision {
  @tracked private mark: object | undefined;
  #isRead = false;

  read(): void {
    this.#isRead ||= isTracking();
    void this.mark;
  }

  change(): void {
    if (this.#isRead) this.mark = {};
    this.#isRead = false;
  }
}

const getters = (prototype: object): [string, PropertyDescriptor][] =>
  Object.entries<Partial<Accessors>>(Object.getOwnPropertyDescriptors(prototype)).filter(
    ([, descriptor]) => descriptor.get && !trackedGetters.has(descriptor.get),
  );

/** Lets classic computed properties and observers depend on every getter of a class. */
export function makeGettersObservable(prototype: object): void {
  for (const [name, descriptor] of getters(prototype))
    Object.defineProperty(prototype, name, dependentKeyCompat(prototype, name, descriptor));
}

/** Lets an app's subclass use the name of a read-only member for a field of its own. */
export function makeGettersOverridable(...prototypes: object[]): void {
  for (const prototype of prototypes) {
    for (const [name] of getters(prototype).filter(([, descriptor]) => !descriptor.set)) {
      Object.defineProperty(prototype, name, {
        set(this: object, value: unknown) {
          Object.defineProperty(this, name, { value, writable: true, configurable: true });
        },
      });
    }
  }
}
