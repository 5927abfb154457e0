import type { Key } from '../../cache/records';
import type { Core } from '../../core';
import { environment } from '../../engine/environment';
import type { Identifier } from '../../formats/identifier';
import { loadEntityDecoder } from '../../formats/timed-text/entities';
import type { Chapter, Cue } from '../../formats/timed-text/types';
import type { Track } from '../../track/track';
import type { LoadOptions } from '../../track/types';
import { batch } from '../../utils/emitter';
import { lazy, type Lazy } from '../../utils/lazy';
import { tracked } from '../../utils/tracking';
import { isSameSound, keysOfSound, keysOfTrack } from './sound-keys';
import type { TrackTexts } from './track-texts';
import type { Entries, TextKind, TextState } from './types';

type Collaborators = Pick<Core, 'api' | 'cache' | 'events' | 'extensions' | 'settings'>;

/** A read that waits for the script. */
interface Job {
  kind: TextKind;
  keys: Key[];
  /** Set if the sound has loaded. */
  track?: Track;
  /** False if only a download can tell whether there is anything to read. */
  isExpected: boolean;
  run(texts: TrackTexts): void;
}

const KINDS = ['chapters', 'transcript'] as const;
const NO_ENTRIES: readonly never[] = [];

/** A book's titled parts are chapters, unless the option says that it has none. */
const asksFor = (kind: TextKind, options: LoadOptions): boolean =>
  !!(options[kind] ?? (kind === 'chapters' && options.parts));

/** Chapters and transcripts. The script that reads them is fetched when one is first asked for. */
export class TimedText {
  @tracked private texts: TrackTexts | undefined;
  @tracked private jobs: readonly Job[] = [];
  @tracked private hasScriptFailed = false;
  readonly #core: Collaborators;
  readonly #withTexts: Lazy<TrackTexts>;

  constructor(core: Collaborators, importScript = () => import('./track-texts')) {
    const { events, settings } = (this.#core = core);
    this.#withTexts = lazy(() => importScript().then(({ TrackTexts }) => new TrackTexts(core)));
    events.on('configured', () => {
      if (!settings.config.downloads || !environment.isBrowser) return;
      // Load the code now, since a download's text must be readable offline.
      this.#runJobs();
      this.#withTexts(() => void loadEntityDecoder());
    });
    events.on('requested', ({ request }) => {
      if (asksFor('chapters', request.options) && !request.signal.aborted) this.#runJobs();
    });
    events.on('loaded', ({ track, request }) => {
      if (request.isByApp) this.#update(track, request.options);
    });
  }

  /** The sound's own chapters, or until it has been given any, those that `load` has read. */
  chaptersOf(identifier: Identifier, options: LoadOptions = {}): TextState<Chapter> {
    return this.#stateOf('chapters', identifier, options);
  }

  cuesOf(identifier: Identifier, options: LoadOptions = {}): TextState<Cue> {
    return this.#stateOf('transcript', identifier, options);
  }

  /** Reads a list without loading its sound, or tries again one that has failed. */
  load(kind: TextKind, identifier: Identifier, options: LoadOptions = {}): void {
    if (!environment.isBrowser) return;
    batch(() => {
      const run = (texts: TrackTexts): void => texts.load(kind, identifier, options);
      if (this.texts) return run(this.texts);

      const keys = keysOfSound(this.#core, identifier);
      const isExpected = asksFor(kind, options) && options[kind] !== true;
      const earlier = this.#jobsFor(kind, keys);
      const same = earlier.find((job) => !job.track && job.isExpected === isExpected);
      if (same) same.run = run;
      else if (keys.length && (isExpected || this.#core.extensions.copies))
        this.jobs = [...this.jobs, { kind, keys, isExpected, run }];
      if (this.#jobsFor(kind, keys).length) this.#runJobs();
    });
  }

  forget(): void {
    this.jobs = [];
    this.texts?.forget();
  }

  #stateOf<Kind extends TextKind>(
    kind: Kind,
    identifier: Identifier,
    options: LoadOptions,
  ): TextState<Entries[Kind]> {
    const state = this.texts?.stateOf(kind, identifier, options);
    if (state) return state;
    const jobs = this.#jobsFor(kind, keysOfSound(this.#core, identifier));
    if (!jobs.some(({ isExpected }) => isExpected)) return { entries: NO_ENTRIES, status: 'none' };
    return { entries: NO_ENTRIES, status: this.hasScriptFailed ? 'failed' : 'loading' };
  }

  #jobsFor(kind: TextKind, keys: Key[]): Job[] {
    return this.jobs.filter((job) => job.kind === kind && isSameSound(job.keys, keys));
  }

  /** A missing option leaves its list as it was. */
  #update(track: Track, options: LoadOptions): void {
    const kinds = KINDS.filter((kind) =>
      this.texts ? options[kind] !== undefined || asksFor(kind, options) : asksFor(kind, options),
    );
    if (!kinds.length) return;
    const keys = keysOfTrack(this.#core, track);
    const jobs = kinds.map((kind): Job => {
      return { kind, keys, track, isExpected: true, run: (texts) => texts.update(kind, track) };
    });
    this.jobs = [...this.jobs, ...jobs];
    this.#runJobs(() => {
      const url = kinds.map((kind) => options[kind]).find((source) => typeof source === 'string');
      const error = 'The script that reads chapters and transcripts could not be fetched';
      track.trigger('audio-text-error', { url: url ?? track.adapter?.sound.url, error });
    });
  }

  /** Fetches the script first, if need be. Should that fail, the jobs stay for the next try. */
  #runJobs(onFailure?: () => void): void {
    const run = (texts: TrackTexts): void => {
      const { jobs } = this;
      this.texts = texts;
      if (jobs.length) this.jobs = [];
      for (const job of jobs) job.run(texts);
    };
    const fail = (): void => {
      this.hasScriptFailed = true;
      addEventListener('online', this.#retry, { once: true, signal: this.#core.settings.lifetime });
      onFailure?.();
    };
    this.#withTexts((texts) => batch(() => run(texts)), fail);
  }

  readonly #retry = (): void => this.#runJobs();
}
