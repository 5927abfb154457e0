// Stands in for '@glimmer/tracking' before Ember 4.1, which has no `cached`: see lib/older-ember.js.
import { createCache, getValue } from '@glimmer/tracking/primitives/cache';

export { tracked } from '@glimmer/tracking';

export function cached(_target: object, _key: string, descriptor: PropertyDescriptor): void {
  const caches = new WeakMap<object, ReturnType<typeof createCache>>();
  const { get: compute } = descriptor as { get: (this: object) => unknown };
  descriptor.get = function (this: object): unknown {
    const cache = caches.get(this) ?? createCache(compute.bind(this));
    caches.set(this, cache);
    return getValue(cache);
  };
}
