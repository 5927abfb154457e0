/** A map that forgets a value once nothing else holds it. */
export class WeakValueMap<Value extends object> {
  readonly #refs = new Map<string, WeakRef<Value>>();
  readonly #collected = new FinalizationRegistry<string>((key) => {
    if (!this.get(key)) this.#refs.delete(key);
  });

  get(key: string): Value | undefined {
    return this.#refs.get(key)?.deref();
  }

  set(key: string, value: Value): void {
    this.#refs.set(key, new WeakRef(value));
    this.#collected.register(value, key);
  }
}
