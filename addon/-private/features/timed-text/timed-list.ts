import { errorText } from '../../formats/error-text';
import { entryAt } from '../../formats/timed-text/timed-entries';
import type { Parsed, TimedEntry } from '../../formats/timed-text/types';
import type { Track } from '../../track/track';
import { childController } from '../../utils/async';
import { batch } from '../../utils/emitter';
import { waitInTests } from '../../utils/test-waiter';
import { tracked } from '../../utils/tracking';
import { fileOf, type Read } from './sources';

export interface ListKind<Entry> {
  /** The word for the list in an error's text. */
  title: 'chapters' | 'transcript';
  /** The word for an entry in its event. */
  entry: 'chapter' | 'cue';
  read: Read<Entry>;
}

/** A seek to an entry's start may land on the audio frame before it. */
const SEEK_SLACK = 100;

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** A track's chapters or cues, and the current one. */
export class TimedList<Entry extends TimedEntry> {
  @tracked entries: readonly Entry[] = [];
  @tracked current: Entry | undefined;
  readonly #kind: ListKind<Entry>;
  readonly #track: Track;
  readonly #lifetime: AbortSignal;
  /** The entries as parsed, before `fitDuration`. */
  #read: readonly Entry[] = [];
  #source: unknown;
  #loading: AbortController | undefined;

  constructor(kind: ListKind<Entry>, track: Track, lifetime: AbortSignal) {
    this.#kind = kind;
    this.#track = track;
    this.#lifetime = lifetime;
  }

  /** A file is fetched once, or again if that failed. Anything falsy empties the list. */
  use(source: unknown): void {
    const identity = fileOf(source) ?? source;
    if (identity === this.#source && !Array.isArray(source)) return;
    this.#source = identity;
    this.#loading?.abort();
    if (!source) return this.#setEntries([]);

    const { sound } = this.#track.adapter!;
    const { signal } = (this.#loading = childController(this.#lifetime));
    const url = fileOf(source) ?? sound.url;
    const accept = ({ entries, fault, illustrated }: Parsed<Entry>): void =>
      batch(() => {
        if (signal.aborted) return;
        this.#setEntries(entries);
        if (fault) this.#report(url, 'Part of the', fault);
        if (illustrated) waitInTests(illustrated.then(accept));
      });
    const fail = (error: unknown): void =>
      batch(() => {
        if (signal.aborted) return;
        this.#source = undefined;
        this.#setEntries([]);
        this.#report(url, 'The', errorText(error));
      });
    try {
      const reading = this.#kind.read(source, sound, signal);
      if ('then' in reading) waitInTests(reading.then(accept, fail));
      else accept(reading);
    } catch (error) {
      fail(error);
    }
  }

  /** Ends open entries at the sound's end, and drops entries that start after it. */
  fitDuration(): void {
    const duration = this.#track.adapter?.sound.duration || Infinity;
    const fitted = this.#read
      .filter(({ start }) => start < duration)
      .map((entry) => (entry.end === Infinity ? { ...entry, end: duration } : entry));
    const isKept = (entry: Entry, n: number): boolean =>
      entry === this.entries[n] || isSame(entry, this.entries[n]);
    if (fitted.length !== this.entries.length || !fitted.every(isKept)) this.entries = fitted;
    this.follow();
  }

  follow(): void {
    const { position, isPlaying } = this.#track;
    const before = this.current;
    const early = (before?.start ?? 0) - position;
    const hasLandedEarly = isPlaying && early > 0 && early < SEEK_SLACK;
    const now = entryAt(this.entries, Math.round(hasLandedEarly ? before!.start : position));
    if (now === before) return;
    this.current = now;
    // A new estimate of the duration changes only `end`, and fires no event.
    if (isSame({ ...now, end: 0 }, { ...before, end: 0 })) return;
    const { entry } = this.#kind;
    this.#track.trigger(`audio-${entry}-changed`, { [entry]: now });
  }

  #setEntries(entries: readonly Entry[]): void {
    this.#read = entries;
    this.fitDuration();
  }

  #report(url: string, which: string, cause: string): void {
    const name = url.startsWith('data:') ? 'a data: URL' : url;
    const error = `${which} ${this.#kind.title} from ${name} could not be read. ${cause}`;
    this.#track.trigger('audio-text-error', { url, error });
  }
}
