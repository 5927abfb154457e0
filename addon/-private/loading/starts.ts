import { isDeclaredLive } from '../formats/declared-live';
import type { Identifier } from '../formats/identifier';
import { toNumber } from '../formats/numbers';
import type { Settings } from '../settings/settings';
import { CUED, EXACT, type Resume } from '../track/resume';
import type { Track } from '../track/track';
import { trimOf, UNTRIMMED, type Trim } from '../track/trim';
import type { LoadOptions } from '../track/types';
import { EarlySeeks } from './early-seeks';
import type { SavedPlace } from './extensions';
import type { Request } from './request';
import { SavedPlaces, type Collaborators as ForSavedPlaces } from './saved-places';
import { startPoint } from './start-point';

interface Collaborators extends ForSavedPlaces {
  settings: Settings;
}

/** Something that may be played more than once with the same options, such as a queue's item. */
interface Item {
  readonly identifier: Identifier;
  readonly options: LoadOptions;
}

/** Places this close are the same one, since a save lags the playhead and a primed start leads it. */
const SAME_PLACE = 1000;

const isSamePlace = (a: number, b: number): boolean => Math.abs(a - b) < SAME_PLACE;

/** The trim that a request with these options will lead to, as far as that is known yet. */
function trimFor(track: Track | undefined, options: LoadOptions): Trim {
  const { skipStart = track?.options.skipStart, skipEnd = track?.options.skipEnd } = options;
  if (track?.adapter) return track.trimWith({ skipStart, skipEnd });
  return isDeclaredLive(options) ? UNTRIMMED : trimOf({ skipStart, skipEnd });
}

/** How the listener came to this place: as the track says if it is there, else as it was saved. */
function resumeAt(place: number, track: Track | undefined, saved: SavedPlace | undefined): Resume {
  const isOwn = !!track && track.seeker.resume !== CUED && isSamePlace(track.position, place);
  if (isOwn) return track.seeker.resume;
  if (!saved || !isSamePlace(saved.position, place)) return CUED;
  return saved.updatedAt ? { kind: 'paused', at: saved.updatedAt } : EXACT;
}

/** Decides where a sound starts, however it is played. Times are milliseconds. */
export class Starts {
  readonly earlySeeks: EarlySeeks;
  readonly #core: Collaborators;
  readonly #saved: SavedPlaces;
  readonly #startedItems = new WeakSet<Item>();
  readonly #interruptedItems = new WeakSet<Item>();
  readonly #links = new WeakMap<Track, number>();
  readonly #placesBeforePreview = new WeakMap<Track, number | undefined>();

  constructor(core: Collaborators) {
    this.#core = core;
    this.earlySeeks = new EarlySeeks(core);
    this.#saved = new SavedPlaces(core);
  }

  /**
   * An early seek, else the call's `position`, else the saved place, else the track's own, less any
   * rewind. With no place it is the end of the intro. This changes nothing, so anything may ask.
   */
  startOf(
    urls: readonly string[],
    track: Track | undefined,
    options: LoadOptions,
  ): number | undefined {
    const position = this.earlySeeks.find(urls, options)?.start ?? options.position;
    const place = this.#placeFor(urls, track, { ...options, position });
    const trim = trimFor(track, options);
    if (track?.adapter?.sound.isLive) return place;
    // A connection would take a start past the file's end for 0, which is in the intro.
    if (place === undefined || (trim.start && place >= (track?.end ?? Infinity)))
      return trim.start || undefined;

    const isExact = toNumber(position) !== undefined;
    const saved = this.#saved.find(urls, track, options);
    const resume = isExact ? EXACT : resumeAt(place, track, saved);
    const mayRewind = !options.preview && !track?.isPlaying && !track?.isEarly;
    return this.#startPoint(place, resume, trim, mayRewind);
  }

  /** How far the listener has got in a loaded track. A preview does not move that. */
  placeOf(track: Track): number | undefined {
    if (track.isPreview) return this.#placesBeforePreview.get(track);
    return track.adapter?.sound.isLive ? undefined : track.position;
  }

  /** Give `options` for a sound that may not have been requested yet, such as a queue's item. */
  savedPlaceOf(identifier: Identifier, options?: LoadOptions): SavedPlace | undefined {
    return this.earlySeeks.find(identifier) ?? this.#saved.of(identifier, options);
  }

  remembers(identifier: Identifier, options?: LoadOptions): boolean {
    return this.#saved.remembers(identifier, options);
  }

  isFinished(identifier: Identifier, options?: LoadOptions): boolean {
    return this.#saved.isFinished(identifier, options);
  }

  /** An item's `position` applies to its first start. After that, a place that it has wins. */
  optionsOf(item: Item): Pick<LoadOptions, 'position' | 'restart'> {
    if (this.#interruptedItems.has(item)) return { position: undefined, restart: false };
    const { identifier, options } = item;
    const { position, remember = this.#core.api.find(identifier)?.options.remember } = options;
    // Without `remember` this would read the selection, which Up Next makes from these options.
    const saved = this.savedPlaceOf(identifier, { remember: remember ?? true });
    // An early seek saves the `position` that it overrode as its link.
    const hasLaterPlace = saved && (this.hasStarted(item) || saved.link === toNumber(position));
    return { position: hasLaterPlace ? undefined : position, restart: true };
  }

  hasStarted(item: Item): boolean {
    return this.#startedItems.has(item);
  }

  markStarted(item: Item): void {
    this.#startedItems.add(item);
    this.#interruptedItems.delete(item);
  }

  /** The item has made way for another, and will resume where it is when its turn comes. */
  markInterrupted(item: Item): void {
    this.#interruptedItems.add(item);
  }

  /** A link's time applies once. A place that was reached after it wins. */
  startFromLink(
    identifier: Identifier,
    link: number | undefined,
    options?: LoadOptions,
  ): number | undefined {
    const seek = this.earlySeeks.find(identifier, { position: link });
    const saved = seek ?? this.savedPlaceOf(identifier, options);
    return seek || link === undefined || link === saved?.link ? saved?.position : link;
  }

  linkOf(track: Track): number | undefined {
    return this.#links.get(track);
  }

  setLink(track: Track, link: number): void {
    this.#links.set(track, link);
  }

  /** Saves the track's place for after a preview. Call it before the request moves the track. */
  prepare(track: Track | undefined, { preview }: LoadOptions): void {
    if (track && preview) this.#placesBeforePreview.set(track, this.placeOf(track) || undefined);
  }

  /** A play's new connection is at its start already, and must not be sent to the old one's place. */
  expectConnection({ track, options, start }: Request): void {
    if (!track?.adapter || track.isPlaying || track.isEarly || start === undefined) return;
    const isAsked = toNumber(options.position) !== undefined;
    if (!isAsked && start !== this.#placeFor(track.urls, track, options))
      track.seeker.holdPlace(track.position, start);
  }

  /** A connection that has loaded past an intro or rewound gives its track no place by that. */
  acceptConnection(track: Track, { options, start }: Request): void {
    const { sound, position = 0 } = track.adapter!;
    if (start === undefined || toNumber(options.position) !== undefined) return;
    const skipsIntro = start > 0 && start === trimOf(options).start;
    if (sound.isLive) {
      // The start was asked for before the audio was known to be live.
      if (skipsIntro && sound.isSeekable) sound.goLive();
    } else if (track.seeker.resume === CUED && isSamePlace(position, start)) {
      const place = this.#saved.find(track.urls, track, options)?.position;
      if (place ? place !== start : skipsIntro) track.seeker.holdPlace(place ?? 0, start);
    }
  }

  /** Seeks a found track to its place. `isFresh` means that it has just loaded. */
  cue(track: Track, request: Request, isFresh: boolean): void {
    const { intent, options } = request;
    const { position, preview, restart } = options;
    const { sound } = track.adapter!;
    if (isFresh) this.acceptConnection(track, request);
    const place = this.#placeFor(track.urls, track, options);
    const saved = this.#saved.find(track.urls, track, options);
    const link = this.linkOf(track) ?? (this.earlySeeks.find(track.urls) ?? saved)?.link;
    // A playing preview becomes a normal play where it is, unless that would lose a place.
    const continues = track.isPlaying && (intent === 'load' || place === undefined);
    const undoesPreview = track.isPreview && !preview && !continues;
    const resume = place ? resumeAt(place, track, saved) : CUED;
    track.isPreview = !!preview;
    if (link !== undefined) this.setLink(track, link);

    // An early track is already playing from its start position.
    if (restart && track.isEarly) return;
    if (toNumber(position) !== undefined) track.cue(place!, EXACT);
    else if (!sound.isLive && (restart || undoesPreview)) track.cue(place ?? 0, resume);
    else if (restart && !isFresh) sound.goLive();
  }

  /** The track is about to play, by any route, so it goes from its place to its start. */
  willPlay(track: Track): void {
    const isSilent = !track.isPlaying && !track.isEarly;
    if (isSilent && track.options.remember !== false)
      this.#core.extensions.places?.refresh?.(track);
    if (track.isEarly || track.adapter?.sound.isLive) return;
    // Playing audio that is in its outro has reached its end, and must not start over.
    if (!isSilent && track.seeker.resume === EXACT) return;

    const { position, trim, isPreview } = track;
    const saved = isSilent ? this.#saved.find(track.urls, track) : undefined;
    // Keep the time of the pause, since a start that is cancelled may save the place anew.
    if (saved) track.seeker.resume = resumeAt(position, track, saved);
    track.seeker.cueStart(this.#startPoint(position, track.seeker.resume, trim, !isPreview));
  }

  #startPoint(place: number, resume: Resume, trim: Trim, mayRewind: boolean): number {
    const rewind = mayRewind && this.#core.settings.config.rewindAfterPause;
    return startPoint({ place, resume, trim, rewind, now: Date.now() });
  }

  #placeFor(
    urls: readonly string[],
    track: Track | undefined,
    options: LoadOptions,
  ): number | undefined {
    const { places } = this.#core.extensions;
    places?.reload?.();
    const isAhead = track && options.remember !== false && places?.isSaving?.(track);
    const saved = isAhead ? track.position : this.#saved.find(urls, track, options)?.position;
    const own = track && !options.restart ? this.placeOf(track) : undefined;
    return toNumber(options.position) ?? saved ?? own;
  }
}
