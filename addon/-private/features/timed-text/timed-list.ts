import { entryAt } from '../../formats/timed-text/timed-entries';
import type { TimedEntry } from '../../formats/timed-text/types';
import type { Track } from '../../track/track';
import { tracked } from '../../utils/tracking';
import { accessToTrack } from './audio-access';
import { fileOf } from './sources';
import { isSame, type Problem, type TextList } from './text-list';
import type { TextKind, TextState } from './types';

/** The word for an entry in its event. */
const ENTRY_NAMES = { chapters: 'chapter', transcript: 'cue' };

/** A seek to an entry's start may land on the audio frame before it. */
const SEEK_SLACK = 100;

/** A track's chapters or cues, fitted to its length, and the current one. */
export class TimedList<Entry extends TimedEntry> {
  @tracked entries: readonly Entry[] = [];
  @tracked current: Entry | undefined;
  /** The entries as parsed. It is set once an option has been given for them. */
  @tracked list: TextList<Entry> | undefined;
  readonly #kind: TextKind;
  readonly #track: Track;

  constructor(kind: TextKind, track: Track) {
    this.#kind = kind;
    this.#track = track;
  }

  get state(): TextState<Entry> | undefined {
    return this.list && { entries: this.entries, status: this.list.status };
  }

  /** A book has chapters of its own, which stand for those inside its audio too. */
  get #ownEntries(): unknown {
    const { options, capabilities } = this.#track;
    const usesOwn = this.#kind === 'chapters' && (options.chapters ?? true) === true;
    return usesOwn ? capabilities.sequence?.chapters : undefined;
  }

  /** Reads what the track's option names. The list may have begun that before the track loaded. */
  readInto(list: TextList<Entry>): void {
    this.list = list;
    // Use the track's options: a newer request may have come while this code loaded.
    list.use(this.#ownEntries ?? this.#track.options[this.#kind], accessToTrack(this.#track), {
      changed: () => this.fitDuration(),
      report: (problem) => this.#report(problem),
    });
    this.fitDuration();
  }

  /** The track has a new duration or connection. */
  refit(): void {
    if (this.list && this.#ownEntries) this.readInto(this.list);
    else this.fitDuration();
  }

  /** Ends open entries at the sound's end, and drops entries that start after it. */
  fitDuration(): void {
    const duration = this.#track.adapter?.sound.duration || Infinity;
    const fitted = (this.list?.entries ?? [])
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
    const entry = ENTRY_NAMES[this.#kind];
    this.#track.trigger(`audio-${entry}-changed`, { [entry]: now });
  }

  #report({ source, isPartial, cause }: Problem): void {
    const url = fileOf(source) ?? this.#track.adapter?.sound.url ?? '';
    const name = url.startsWith('data:') ? 'a data: URL' : url;
    const which = isPartial ? 'Part of the' : 'The';
    const error = `${which} ${this.#kind} from ${name} could not be read. ${cause}`;
    this.#track.trigger('audio-text-error', { url, error });
  }
}
