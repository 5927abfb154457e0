import type { Core } from '../../core';
import { lastStarted } from '../../formats/timed-text/timed-entries';
import type { Track } from '../../track/track';
import type { LoadOptions, TrackText } from '../../track/types';
import { childController } from '../../utils/async';
import { batch } from '../../utils/emitter';
import { readChapters, readCues } from './sources';
import { TimedList } from './timed-list';

type Collaborators = Pick<Core, 'events' | 'settings'>;

/** Later than this in a chapter, going back starts it over. */
const RESTART_AFTER = 3000;

const CHAPTERS = { title: 'chapters', entry: 'chapter', read: readChapters } as const;
const CUES = { title: 'transcript', entry: 'cue', read: readCues } as const;

class ChaptersAndCues implements TrackText {
  readonly chapters;
  readonly cues;
  readonly controller: AbortController;
  readonly #track: Track;

  constructor(track: Track, lifetime: AbortSignal) {
    this.#track = track;
    this.controller = childController(lifetime);
    this.chapters = new TimedList(CHAPTERS, track, this.controller.signal);
    this.cues = new TimedList(CUES, track, this.controller.signal);
  }

  goToChapter(direction: 'next' | 'previous'): void {
    const { entries, current } = this.chapters;
    const position = Math.max(this.#track.position, current?.start ?? 0);
    const index = lastStarted(entries, position);
    const here = entries[index];
    const earlier = here && entries[lastStarted(entries, here.start - 1)];
    const startsOver = !earlier || position - here.start > RESTART_AFTER;
    const previous = startsOver ? here : earlier;
    const target = direction === 'next' ? entries[index + 1] : previous;
    if (target) this.#track.seek(target.start, 'audio-position-will-change');
  }
}

/** Gives each track the chapters and the transcript that its options name. */
export class TrackTexts {
  readonly #lifetime: AbortSignal;
  readonly #texts = new WeakMap<Track, ChaptersAndCues>();

  constructor({ events, settings }: Collaborators) {
    this.#lifetime = settings.lifetime;
    const each =
      (step: 'follow' | 'fitDuration') =>
      ({ track }: { track: Track }): void => {
        const text = this.#texts.get(track);
        if (text && !track.isEarly)
          batch(() => [text.chapters, text.cues].forEach((list) => list[step]()));
      };
    events.on('audio-position-changed', each('follow'));
    events.on('audio-played', each('follow'));
    events.on('audio-duration-changed', each('fitDuration'));
    events.on('connection-changed', each('fitDuration'));
    events.on('removed', ({ track }) => {
      this.#texts.get(track)?.controller.abort();
      this.#texts.delete(track);
      track.text = undefined;
    });
  }

  /** Loads what the options name. A missing option leaves its list as it was. */
  update(track: Track, options: LoadOptions): void {
    batch(() => {
      if (!track.adapter || this.#lifetime.aborted) return;
      const text = this.#texts.get(track) ?? new ChaptersAndCues(track, this.#lifetime);
      this.#texts.set(track, (track.text = text));
      // Use the track's options: a newer request may have come while this code loaded.
      if (options.chapters !== undefined) text.chapters.use(track.options.chapters);
      if (options.transcript !== undefined) text.cues.use(track.options.transcript);
    });
  }
}
