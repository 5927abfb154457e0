import { dependentKeyCompat } from '@ember/object/compat';
import { tracked } from '@glimmer/tracking';

/** Tells autotracking that plain state has changed. */
export class Signal {
  declare private tag: null;
  #watched = false;

  watch(): void {
    this.#watched = true;
    void this.tag;
  }

  /** Any tracked write makes Ember walk the whole page, so one that nobody reads is left out. */
  notify(): void {
    if (!this.#watched) return;
    try {
      this.tag = null;
      this.#watched = false;
    } catch {
      // A component may start a sound while it renders, and Ember refuses this write until it is done.
      queueMicrotask(() => this.notify());
    }
  }
}

// `@tracked`, applied by hand: index.js says why.
const track = tracked as (target: object, key: string, descriptor: object) => PropertyDescriptor;
Object.defineProperty(Signal.prototype, 'tag', track(Signal.prototype, 'tag', {}));

/** One tracked value, which notifies only when it changes. */
export class Cell<Value> extends Signal {
  /** Reading this creates no dependency. */
  untracked: Value;

  constructor(value: Value) {
    super();
    this.untracked = value;
  }

  get value(): Value {
    this.watch();
    return this.untracked;
  }

  set value(value: Value) {
    if (value === this.untracked) return;
    this.untracked = value;
    this.notify();
  }
}

/** Lets classic computed properties and observers depend on every getter of a class. */
export function exposeGetters(prototype: object): void {
  for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
    if (!descriptor.get) continue;
    Object.defineProperty(prototype, name, dependentKeyCompat(prototype, name, descriptor));
  }
}
