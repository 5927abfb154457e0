import type { Core } from '../../core';
import type { Identifier } from '../../formats/identifier';
import type { Places, SavedPlace } from '../../loading/extensions';
import type { Track } from '../../track/track';
import { tracked } from '../../utils/tracking';

type Collaborators = Pick<Core, 'cache' | 'events' | 'settings'>;

/** The place that a session restored. It holds until its sound plays, seeks or is removed. */
export class RestoredPlace implements Places {
  @tracked private place: SavedPlace | undefined;

  readonly #isNamedBy: (urls: readonly string[]) => boolean;

  constructor({ cache, events, settings }: Collaborators, id: Identifier, place: SavedPlace) {
    const keys = cache.records.keysOf(id);
    this.#isNamedBy = (urls) => urls.some((url) => keys.includes(settings.keyOf(url)));
    this.place = place;

    const expire = ({ track }: { track: Track }): void => {
      if (!track.isPreview && this.#isNamedBy(track.urls)) this.forget();
    };
    for (const name of ['audio-played', 'seeking', 'removed'] as const) events.on(name, expire);
  }

  find(urls: readonly string[]): SavedPlace | undefined {
    return this.#isNamedBy(urls) ? this.place : undefined;
  }

  forget(): void {
    this.place = undefined;
  }
}
