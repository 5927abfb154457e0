import { isUrlKey, type Key } from '../../cache/records';
import type { Core } from '../../core';
import type { Identifier } from '../../formats/identifier';
import { trackOf, type Track } from '../../track/track';
import type { MediaSessionActions } from '../../types';

interface Registration {
  identifier: Identifier;
  keys: Key[];
  actions: MediaSessionActions;
}

/** The controls that an app has registered, by identifier. */
export class OwnActions {
  readonly #core: Pick<Core, 'api' | 'cache'>;
  #registrations: Registration[] = [];

  constructor(core: Pick<Core, 'api' | 'cache'>) {
    this.#core = core;
  }

  /** Without `actions`, this only drops those that were set before. */
  set(identifier: Identifier, actions?: MediaSessionActions): void {
    const { api, cache } = this.#core;
    const keys = [
      ...cache.records.keysOf(identifier, api.callsFunctions),
      ...[trackOf(identifier) ?? []].flat(),
    ];
    const track = api.find(identifier);
    const isReplaced = (other: Registration): boolean =>
      other.keys.some((key) => keys.includes(key)) || (!!track && this.#isFor(other, track));
    this.#registrations = this.#registrations.filter((other) => !isReplaced(other));
    if (actions) this.#registrations.push({ identifier, keys, actions });
  }

  of(track: Track): MediaSessionActions | undefined {
    return this.#registrations.findLast((one) => this.#isFor(one, track))?.actions;
  }

  #isFor({ identifier, keys }: Registration, track: Track): boolean {
    const { api, cache } = this.#core;
    if (!keys.every(isUrlKey)) return api.find(identifier) === track;
    return cache.keysOf(track).some((key) => keys.includes(key as string));
  }
}
