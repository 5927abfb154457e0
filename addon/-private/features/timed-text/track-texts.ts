import type { Core } from '../../core';
import type { Identifier } from '../../formats/identifier';
import { chapterAfterStep } from '../../formats/timed-text/chapter-step';
import type { Chapter, Cue } from '../../formats/timed-text/types';
import type { Track } from '../../track/track';
import type { LoadOptions, TrackText } from '../../track/types';
import { batch } from '../../utils/emitter';
import { keysOfTrack } from './sound-keys';
import { READERS } from './sources';
import { TextList } from './text-list';
import { TimedList } from './timed-list';
import type { Entries, TextKind, TextState } from './types';
import { UnloadedTexts } from './unloaded-texts';

type Collaborators = Pick<Core, 'api' | 'cache' | 'events' | 'extensions' | 'settings'>;

class ChaptersAndCues implements TrackText {
  readonly chapters: TimedList<Chapter>;
  readonly cues: TimedList<Cue>;
  readonly byKind: { [Kind in TextKind]: TimedList<Entries[Kind]> };
  readonly #track: Track;

  constructor(track: Track) {
    this.#track = track;
    this.chapters = new TimedList('chapters', track);
    this.cues = new TimedList('transcript', track);
    this.byKind = { chapters: this.chapters, transcript: this.cues };
  }

  goToChapter(direction: 'next' | 'previous'): void {
    const { entries, current } = this.chapters;
    const position = Math.max(this.#track.position, current?.start ?? 0);
    const target = chapterAfterStep(entries, position, direction);
    if (target) this.#track.seek(target.start, 'audio-position-will-change');
  }
}

const textOf = (track: Track | undefined): ChaptersAndCues | undefined =>
  track?.text instanceof ChaptersAndCues ? track.text : undefined;

/** Gives each track the chapters and the transcript that its options name. */
export class TrackTexts {
  readonly #core: Collaborators;
  readonly #unloaded: UnloadedTexts;

  constructor(core: Collaborators) {
    const { events } = (this.#core = core);
    this.#unloaded = new UnloadedTexts(core);
    const each =
      (step: 'follow' | 'refit') =>
      ({ track }: { track: Track }): void => {
        const text = textOf(track);
        if (text && !track.isEarly)
          batch(() => [text.chapters, text.cues].forEach((list) => list[step]()));
      };
    events.on('audio-position-changed', each('follow'));
    events.on('audio-played', each('follow'));
    events.on('audio-duration-changed', each('refit'));
    events.on('connection-changed', each('refit'));
    events.on('removed', ({ track }) => {
      for (const { list } of Object.values(textOf(track)?.byKind ?? {})) list?.close();
      track.text = undefined;
    });
  }

  stateOf<Kind extends TextKind>(
    kind: Kind,
    identifier: Identifier,
    options: LoadOptions,
  ): TextState<Entries[Kind]> | undefined {
    const own = this.#ownList(kind, identifier)?.state;
    return own ?? (options[kind] === false ? undefined : this.#unloaded.stateOf(kind, identifier));
  }

  load(kind: TextKind, identifier: Identifier, options: LoadOptions): void {
    const own = this.#ownList(kind, identifier)?.list;
    if (own) own.retry();
    else this.#unloaded.load(kind, identifier, options);
  }

  /** Loads what the track's option names. */
  update<Kind extends TextKind>(kind: Kind, track: Track): void {
    const { settings } = this.#core;
    if (!track.adapter || settings.lifetime.aborted) return;
    const text = (track.text = textOf(track) ?? new ChaptersAndCues(track));
    const timed = text.byKind[kind];
    timed.readInto(
      timed.list ??
        this.#unloaded.take(kind, keysOfTrack(this.#core, track)) ??
        new TextList(READERS[kind], settings),
    );
  }

  forget(): void {
    this.#unloaded.forget();
  }

  #ownList<Kind extends TextKind>(
    kind: Kind,
    identifier: Identifier,
  ): TimedList<Entries[Kind]> | undefined {
    return textOf(this.#core.api.find(identifier, true))?.byKind[kind];
  }
}
