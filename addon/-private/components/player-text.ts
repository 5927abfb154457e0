import { cached } from '@glimmer/tracking';
import type { Chapter, Cue, Identifier, LoadOptions, Sound, Stereo } from '../../index';
import { entryAt } from '../formats/timed-text/timed-entries';

interface Player {
  readonly stereo: Stereo;
  readonly identifier: Identifier;
  readonly options: LoadOptions;
  readonly sound: Sound | undefined;
  readonly isSelected: boolean;
  readonly startsAt: number | undefined;
}

const hasTitles = (parts: unknown): boolean =>
  Array.isArray(parts) && parts.some((part?: { title?: unknown }) => part?.title);

/** A player's chapters or transcript, before and after its sound has loaded. */
export class PlayerText<Entry extends Chapter | Cue> {
  readonly #player: Player;
  readonly #kind: 'chapters' | 'transcript';

  constructor(player: Player, kind: 'chapters' | 'transcript') {
    this.#player = player;
    this.#kind = kind;
  }

  @cached
  private get state(): { entries: readonly Entry[]; status: string } {
    const { stereo, identifier, options } = this.#player;
    const read = this.#kind === 'chapters' ? 'chaptersOf' : 'cuesOf';
    const { entries, status } = stereo._timedText[read](identifier, options);
    return { entries: entries as readonly Entry[], status };
  }

  get entries(): readonly Entry[] {
    return this.state.entries;
  }

  get hasFailed(): boolean {
    return this.state.status === 'failed';
  }

  /** Whether there is something to show, or soon will be. A page of idle players fetches nothing. */
  get isExpected(): boolean {
    const { isSelected, options, sound } = this.#player;
    const { status } = this.state;
    const source = options[this.#kind] ?? (this.#kind === 'chapters' && hasTitles(options.parts));
    if (this.entries.length || this.hasFailed) return true;
    // A file may turn out to have no chapters of its own.
    if (!source || options[this.#kind] === true || !isSelected) return false;
    return status === 'loading' || (status === 'none' && !sound);
  }

  /** The entry at the place that the player shows. */
  get current(): Entry | undefined {
    const { sound, startsAt } = this.#player;
    if (!sound || startsAt !== undefined) return entryAt(this.entries, startsAt ?? 0);
    return (this.#kind === 'chapters' ? sound.chapter : sound.cue) as Entry | undefined;
  }

  /** Reads the list without any audio, or tries again after a failure. */
  load = (): void => {
    const { stereo, identifier, options } = this.#player;
    stereo._timedText.load(this.#kind, identifier, options);
  };
}
