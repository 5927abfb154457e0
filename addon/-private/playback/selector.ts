import type { Events } from '../events';
import type { Identifier } from '../formats/identifier';
import { trackOf, type Track } from '../track/track';
import type { LoadOptions } from '../track/types';
import type { Selection } from '../types';
import { ignore } from '../utils/async';
import { batch } from '../utils/emitter';
import { tracked, untracked } from '../utils/tracking';
import type { Api } from '../versions/api';
import type { LoadResult } from '../versions/types';
import type { NextTrack } from './next-track/next-track';
import type { Playback } from './playback';
import type { ServiceCalls } from './service-calls';

interface Collaborators {
  api: Api;
  events: Events;
  playback: Playback;
  service: ServiceCalls;
  nextTrack: NextTrack;
}

/** Holds the selection, and decides what Play does when it names no sound. */
export class Selector {
  /** The listener has closed the player, so not even `fallback` is selected. */
  @tracked isDismissed = false;
  @tracked private chosen: Selection | undefined;
  /** Gives the selection for when the listener has chosen nothing. */
  fallback: (() => Selection | undefined) | undefined;
  readonly #core: Collaborators;

  constructor(core: Collaborators) {
    const { events } = (this.#core = core);
    events.on('requested', ({ request: { identifier, options, result } }) => {
      result.promise.then(({ cancelled }) => cancelled && this.#returnToCurrent(), ignore);
      const isResumed = !!trackOf(identifier) && trackOf(identifier) === this.#track;
      if (!options.preview && !isResumed) this.select(identifier, options);
    });
    events.on('current-changed', ({ track }) => this.#follow(track));
    events.on('audio-played', ({ track }) => track.isPreview || this.#follow(track));
  }

  get selection(): Selection | undefined {
    return this.chosen ?? (this.isDismissed ? undefined : this.fallback?.());
  }

  /** `ask` requests the selection again, while it is not the current sound. */
  select(identifier: Identifier, options: LoadOptions, ask?: () => Promise<LoadResult>): void {
    this.choose(this.selectionOf(identifier, options, ask));
  }

  choose(selection: Selection): void {
    this.chosen = selection;
    this.setDismissed(false);
  }

  /** Leaves the selection to `fallback`. */
  release(): void {
    this.chosen = undefined;
  }

  /** Makes a selection, without selecting it. */
  selectionOf(
    identifier: Identifier,
    options: LoadOptions,
    ask?: () => Promise<LoadResult>,
  ): Selection {
    const { api, playback, service } = this.#core;
    const askAgain = (): Promise<LoadResult> => {
      const start = api.find(identifier)?.hasPlayed && { position: undefined, restart: undefined };
      return service.play(identifier, { ...options, ...start, silenceErrors: true });
    };
    const play = async (): Promise<LoadResult> => {
      const { current } = playback;
      const isCurrent = !!current?.isUsable && current === api.find(identifier);
      return isCurrent ? this.resume() : (ask ?? askAgain)();
    };
    return { identifier, options, play: () => untracked(play), dismiss: () => this.dismiss() };
  }

  dismiss(): void {
    const { playback, service } = this.#core;
    batch(() => {
      // Stopping a file would lose its place.
      if (playback.current?.adapter?.sound.isLive) service.stop();
      else service.pause();
      playback.makeCurrent(undefined);
      this.chosen = undefined;
      this.setDismissed(true);
    });
  }

  setDismissed(isDismissed: boolean): void {
    batch(() => {
      if (isDismissed === this.isDismissed) return;
      this.isDismissed = isDismissed;
      this.#core.events.emit('dismissal-changed', {});
    });
  }

  /** Resumes the current sound, or plays the next item if that has ended. */
  resume(): Promise<LoadResult> {
    const { api, playback, service, nextTrack } = this.#core;
    return (
      nextTrack.playFollowing() ?? service.play(api.view(playback.current), { silenceErrors: true })
    );
  }

  get #track(): Track | undefined {
    return this.#core.api.find(this.chosen?.identifier);
  }

  #returnToCurrent(): void {
    const { current } = this.#core.playback;
    if (current) this.#follow(current);
  }

  /** A Sound can also be played, or made current, with no request. */
  #follow(track: Track | undefined): void {
    const { api, playback } = this.#core;
    if (playback.pending || track !== playback.current) return;
    if (!track) this.chosen = undefined;
    else if (track !== this.#track)
      this.select(track.identifier ?? api.view(track), {
        ...track.options,
        metadata: track.metadata,
      });
  }
}
