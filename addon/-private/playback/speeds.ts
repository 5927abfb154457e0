import type { TrackCache } from '../cache/track-cache';
import type { Events } from '../events';
import type { Identifier } from '../formats/identifier';
import { toNumber } from '../formats/numbers';
import type { Request } from '../loading/request';
import { clampSpeed, withSpeedOption, type OwnSpeed } from '../track/own-speed';
import type { Track } from '../track/track';
import type { LoadOptions } from '../track/types';
import type { Selection } from '../types';
import { afterListeners, batch } from '../utils/emitter';
import { tracked } from '../utils/tracking';
import type { Api } from '../versions/api';

interface Collaborators {
  api: Api;
  cache: TrackCache;
  events: Events;
  playback: { readonly current: Track | undefined; readonly pending: Request | undefined };
  selector: { readonly selection: Selection | undefined };
}

/** The selection may change at each of these. */
const CHANGES = ['dismissal-changed', 'pending-changed', 'queue-changed', 'requested'] as const;

/** Says each sound's speed: its own, from the option `speed`, or else the one that `Api` keeps. */
export class Speeds {
  /** The own speed of a selection that has no connection yet, as after a reload. */
  @tracked private unloaded: { identifier: Identifier; own: OwnSpeed } | undefined;
  readonly #core: Collaborators;
  #lastShown = 1;

  constructor(core: Collaborators) {
    const { events } = (this.#core = core);
    for (const name of CHANGES) events.on(name, () => afterListeners(() => this.announce()));
    events.on('configured', () => {
      this.#lastShown = this.shown;
      afterListeners(() => this.announce());
    });
  }

  /** The speed of the current sound, or else of the selected one. */
  get shown(): number {
    return this.#shownOwn?.speed ?? this.#core.api.speedOf(this.#shownTrack).value;
  }

  of(track: Track | undefined): number {
    return track?.ownSpeed?.speed ?? this.#core.api.speedOf(track).value;
  }

  /** As `of`, but a play's option counts at once, since its attempts are audible before they win. */
  toApply(track: Track | undefined): number {
    const { pending } = this.#core.playback;
    const isLoading = !!pending && pending.track === track && !pending.loading.aborted;
    const own = isLoading ? this.ownOf(pending.identifier, pending.options) : undefined;
    return own?.speed ?? this.of(track);
  }

  /** The own speed that a sound would have, if it were requested with these options. */
  ownOf(identifier: Identifier, options: LoadOptions): OwnSpeed | undefined {
    const own = this.#keptFor(identifier) ?? this.#core.api.find(identifier)?.ownSpeed;
    return withSpeedOption(own, options);
  }

  /** The speed to show for a sound that has yet to be loaded with these options. */
  expectedFor(identifier: Identifier, options: LoadOptions): number {
    const { api } = this.#core;
    const own = this.ownOf(identifier, options);
    return own?.speed ?? api.speedOf(api.find(identifier)).value;
  }

  /** Sets the speed that is shown. If that is a sound's own, no other sound's changes. */
  choose(given: unknown): void {
    const { api, cache, events, playback, selector } = this.#core;
    const [own, asked] = [this.#shownOwn, toNumber(given)];
    if (asked === undefined || clampSpeed(asked) === this.shown) return;
    batch(() => {
      const identifier = playback.current ? undefined : selector.selection?.identifier;
      // Under `api: 6` the speed is a Sound's, which an item of Up Next does not have yet.
      const track = api.hasLastingSounds ? api.provide(identifier) : undefined;
      if (track?.firstUrl) cache.link(track, track.firstUrl);
      if (identifier) events.emit('unloaded-changed', { identifier });
      if (!own) return this.setInApi(this.#shownTrack, given);
      this.#keep({ ...own, speed: clampSpeed(asked) });
      this.#changed();
    });
  }

  /** Sets the speed that a track has without one of its own. Under `api: 5` all share it. */
  setInApi(track: Track | undefined, given: unknown): void {
    batch(() => {
      const speed = this.#core.api.speedOf(track);
      // Under `api: 6` there is no speed to set while there is no sound.
      if (speed.set(given) && speed === this.#core.api.speedOf(track)) this.#changed();
    });
  }

  /** Call before a request, which may replace the selection and its options. */
  keepSelected(): void {
    const own = this.#shownOwn;
    if (own) this.#keep(own);
  }

  /** Gives the selection the own speed that a session saved for it. */
  restoreSelected(saved: LoadOptions): void {
    const own = withSpeedOption(undefined, saved);
    if (own) this.#keep(own);
  }

  /** The request has found its track, which takes over any speed that was kept for it. */
  loaded(track: Track, { identifier, options }: Request): void {
    const kept = this.#keptFor(identifier);
    if (kept) {
      track.setOwnSpeed(withSpeedOption(kept, options));
      this.unloaded = undefined;
    }
    if (track.ownSpeed) this.#changed();
  }

  /** Fires `playback-speed-change` if the speed that is shown has changed. */
  announce(): void {
    batch(() => {
      const { shown } = this;
      if (shown === this.#lastShown) return;
      this.#lastShown = shown;
      this.#core.events.trigger('playback-speed-change', shown);
    });
  }

  get #shownTrack(): Track | undefined {
    const { api, playback, selector } = this.#core;
    if (playback.current || !api.hasLastingSounds) return playback.current;
    return api.find(selector.selection?.identifier);
  }

  get #shownOwn(): OwnSpeed | undefined {
    const { playback, selector } = this.#core;
    if (playback.current) return playback.current.ownSpeed;
    const { selection } = selector;
    return selection && this.ownOf(selection.identifier, selection.options);
  }

  #keptFor(identifier: Identifier): OwnSpeed | undefined {
    const { unloaded } = this;
    const { records } = this.#core.cache;
    return unloaded && records.isSameAudio(unloaded.identifier, identifier)
      ? unloaded.own
      : undefined;
  }

  /** Gives this speed to the sound that is shown. */
  #keep(own: OwnSpeed): void {
    const { api, playback, selector } = this.#core;
    const identifier = selector.selection?.identifier;
    const track = playback.current ?? api.find(identifier);
    track?.setOwnSpeed(own);
    if (!playback.current && !track?.adapter) this.unloaded = { identifier, own };
  }

  #changed(): void {
    const { events } = this.#core;
    events.emit('levels-changed', {});
    events.emit('speed-changed', {});
    this.announce();
  }
}
