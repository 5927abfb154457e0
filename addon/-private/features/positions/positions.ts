import type { Core } from '../../core';
import { environment } from '../../engine/environment';
import { checkProgress, type GivenProgress } from '../../formats/given-progress';
import type { Identifier } from '../../formats/identifier';
import { toNumber } from '../../formats/numbers';
import type { FileProgress, Progress } from '../../formats/places-record';
import type { Places, SavedPlace } from '../../loading/extensions';
import { isOutage } from '../../track/status';
import type { Track } from '../../track/track';
import { nextMicrotask } from '../../utils/async';
import { afterListeners, batch } from '../../utils/emitter';
import { onLeaving } from '../../utils/leaving';
import type { ClearTimes } from '../../utils/shared-record';
import { erasePlaces } from './place-store';
import { ProgressLog } from './progress-log';

type Collaborators = Pick<
  Core,
  'api' | 'cache' | 'events' | 'extensions' | 'nextTrack' | 'playback' | 'settings' | 'starts'
>;

const SAVE_EVERY = 5000;
/** Milliseconds. An element may land this far from where it was sent, and report that later. */
const SEEK_SLACK = 1000;

function isFile({ adapter }: Track): boolean {
  return !!adapter?.sound.isReady && !adapter.sound.isLive && adapter.sound.duration < Infinity;
}

function isRemembered(track: Track): boolean {
  return isFile(track) && track.options.remember !== false;
}

function urlsOf({ urls, adapter }: Track): readonly string[] {
  return urls.length ? urls : [adapter?.sound.url ?? ''];
}

/** Under `rememberPositions`, resumes a file where it was left, across reloads and tabs. */
export class Positions implements Places {
  readonly #core: Collaborators;
  readonly #clears: ClearTimes;
  #log: ProgressLog | undefined;
  /** Each track's stored position when this tab last saw it. A change comes from another tab. */
  #lastSeen = new WeakMap<Track, number | undefined>();
  /** Where a track was moved to match the store. That is not the listener's doing, so is not saved. */
  #movedTo = new WeakMap<Track, number>();
  /** The tracks whose `seeking` event for such a move has yet to be delivered. */
  readonly #moving = new WeakSet<Track>();
  /** The keys that have got a place from `setProgress` in this tick. */
  readonly #imported = new Set<string>();
  /** Marked as finished while playing, so not saved until it seeks or starts again. */
  #marked: Track | undefined;
  #savedAt = 0;

  constructor(core: Collaborators, clears: ClearTimes) {
    this.#core = core;
    this.#clears = clears;
    core.events.on('configured', () => {
      if (core.settings.config.rememberPositions && environment.isBrowser && !this.#log)
        this.#start();
    });
  }

  progressOf(identifier: Identifier): Progress | undefined {
    return this.#log?.progressOf(this.#urlsIn(identifier));
  }

  allProgress(): FileProgress[] {
    return this.#log?.all ?? [];
  }

  setProgress(identifier: Identifier, progress: GivenProgress): boolean {
    this.#checkEnabled('setProgress');
    const urls = this.#urlsIn(identifier);
    if (!urls.length) throw new TypeError('setProgress takes an identifier whose URL is known');
    const place = checkProgress(progress);
    if (!this.#log?.import(urls, place)) return false;
    const track = this.#core.api.find(identifier);
    if (track) this.#follow(track);
    return true;
  }

  setFinished(identifier: Identifier, isFinished: boolean): void {
    this.#checkEnabled('setFinished');
    const track = this.#core.api.find(identifier);
    if (track?.isPlaying) this.#marked = isFinished ? track : undefined;
    const duration = track && isFile(track) ? Math.round(track.adapter!.sound.duration) : undefined;
    this.#log?.saveMark(this.#urlsIn(identifier), isFinished, duration);
    if (track) this.#lastSeen.set(track, NaN);
  }

  find(urls: readonly string[]): SavedPlace | undefined {
    const place = this.#log?.placeOf(urls);
    return place?.position ? place : undefined;
  }

  isFinished(urls: readonly string[]): boolean {
    return !!this.#log?.placeOf(urls)?.isFinished;
  }

  durationOf(urls: readonly string[]): number | undefined {
    return this.#log?.placeOf(urls)?.duration;
  }

  save(urls: readonly string[], { position, link }: SavedPlace, duration?: number): void {
    const isFinished = !position && !!this.#log?.latestPlaceOf(urls)?.isFinished;
    const place = { position, duration, isFinished, link: position ? link : undefined };
    this.#log?.saveListening(urls, urls[0] ?? '', place);
  }

  isSaving(track: Track): boolean {
    return track.isPlaying && this.#maySave(track);
  }

  reload(): void {
    this.#log?.store.reload();
  }

  refresh(track: Track): void {
    if (track === this.#marked) this.#marked = undefined;
    if (!isRemembered(track)) return;
    this.reload();
    const hasChanged = this.find(urlsOf(track))?.position !== this.#lastSeen.get(track);
    if (hasChanged && this.#log?.store.isReadable) this.#moveToPlace(track);
  }

  forget(): void {
    this.#lastSeen = new WeakMap();
    this.#movedTo = new WeakMap();
    this.#marked = undefined;
    this.#log?.store.forget();
  }

  erase(clearedAt: number): void {
    erasePlaces(clearedAt);
  }

  #start(): void {
    const { events, extensions, playback, settings } = this.#core;
    const log = new ProgressLog(this.#core, this.#clears, (key) => this.#followSoon(key));
    this.#log = log;
    extensions.places = this;
    events.on('loaded', ({ track, request }) => {
      if (toNumber(request.options.position) !== undefined) this.#updateLastSeen(track);
    });
    events.on('audio-played', ({ track }) => this.#movedTo.delete(track));
    events.on('audio-paused', ({ track }) => this.#save(track));
    events.on('status-changed', ({ track }) => {
      // Save now, since an outage may end in a failure, which fires no `audio-paused`.
      if (isOutage(track.status) && !track.isAudible) this.#save(track);
    });
    events.on('audio-ended', ({ track }) => this.#save(track, 0, true));
    events.on('seeking', ({ track, position }) => {
      if (track === this.#marked) this.#marked = undefined;
      if (this.#moving.has(track)) return;
      this.#movedTo.delete(track);
      this.#save(track, position);
    });
    events.on('audio-position-changed', ({ track, position }) => {
      const isDue = track.isPlaying
        ? environment.now() - this.#savedAt > SAVE_EVERY
        : track.hasPlayed;
      if (isDue) this.#save(track, position);
    });

    const saveNow = (): void => {
      if (playback.active?.isPlaying) this.#save(playback.active);
      log.store.flush();
    };
    onLeaving(settings.lifetime, saveNow);
    events.on('closing', saveNow);
    // Save first, in case the preview is of the sound that is playing.
    events.on('requested', ({ request }) => request.options.preview && saveNow());
  }

  #checkEnabled(method: string): void {
    if (!this.#core.settings.config.rememberPositions)
      throw new Error(`${method} needs \`rememberPositions: true\` in the config`);
  }

  #urlsIn(identifier: Identifier): string[] {
    return this.#core.cache.records.urlsOf(identifier);
  }

  #maySave(track: Track): boolean {
    return isRemembered(track) && !track.isPreview && track !== this.#marked;
  }

  #save(track: Track, at = track.position, hasEnded = false): void {
    if (!this.#maySave(track)) return;
    const isWhereMoved = Math.abs(at - (this.#movedTo.get(track) ?? Infinity)) < SEEK_SLACK;
    if (isWhereMoved && !hasEnded) return;
    this.#movedTo.delete(track);

    const log = this.#log!;
    const { sound } = track.adapter!;
    const urls = urlsOf(track);
    const position = Math.round(at);
    // A finished file rests at 0, and stays finished until it is heard again.
    const isFinished = hasEnded || (!position && !!log.latestPlaceOf(urls)?.isFinished);
    const link = position ? this.#core.starts.linkOf(track) : undefined;
    const place = { position, duration: Math.round(sound.duration), isFinished, link };
    // The app's listener runs after the batch, and may change the place again.
    batch(() => {
      log.saveListening(urls, sound.url, place);
      this.#savedAt = environment.now();
      this.#updateLastSeen(track);
    });
  }

  #updateLastSeen(track: Track): void {
    this.#lastSeen.set(track, this.find(urlsOf(track))?.position);
  }

  /** Waits for a microtask, since storage may be read in the middle of a start or a save. */
  #followSoon(key: string): void {
    if (!this.#imported.size) nextMicrotask(() => batch(() => this.#followImported()));
    this.#imported.add(key);
  }

  #followImported(): void {
    for (const track of this.#core.cache.tracks) {
      const keys = this.#log!.keysOf(urlsOf(track));
      if (keys.some((key) => this.#imported.has(key))) this.#follow(track);
    }
    this.#imported.clear();
  }

  /** Moves a paused track to a place that came through `setProgress`. */
  #follow(track: Track): void {
    const { nextTrack, playback } = this.#core;
    const isInUse = track.shouldPlay || track.isPlaying || track.isEarly || track.isPreview;
    if (isInUse || !isRemembered(track) || !this.#log!.placeOf(urlsOf(track))?.isImported) return;
    this.#moveToPlace(track);
    // The queue may have preloaded this track, and set up a join to its old place.
    if (track !== playback.current) nextTrack.restart();
  }

  #moveToPlace(track: Track): void {
    batch(() => {
      this.#updateLastSeen(track);
      this.#moving.add(track);
      track.cue(this.find(urlsOf(track))?.position ?? 0);
      this.#movedTo.set(track, track.position);
      afterListeners(() => this.#moving.delete(track));
    });
  }
}
