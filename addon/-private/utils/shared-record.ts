import { readStored, writeStored } from './storage';

/** How many changes each of the latest tabs has saved. The one that saved last comes last. */
export type Saves = [tab: string, count: number][];

export interface RecordFormat<State> {
  /** Gives nothing for the record of a newer release, which is then left alone. */
  read(text: string | null): State | undefined;
  /** A JSON object, with `saves` as a member. */
  write(state: State, saves: Saves): string;
}

/** Returns the same object if it changes nothing. May be run again, on another tab's state. */
type Edit<State> = (state: State) => State;

const MAX_TABS = 16;
/** Milliseconds. `storage` events come far sooner, so an older change was not lost in a race. */
const RACE_WINDOW = 10_000;

function savesIn(text: string | null): Saves | undefined {
  try {
    return (JSON.parse(text ?? '') as { saves?: Saves }).saves?.filter(Array.isArray);
  } catch {
    return undefined;
  }
}

/**
 * A record in `localStorage` that all tabs change. That has no transactions, and a tab sees another's
 * write only some time later, so two that save at once overwrite each other. The record therefore
 * counts each tab's saves, and a tab that finds its latest missing makes those changes again.
 */
export class SharedRecord<State> {
  /** Missing while storage is forbidden, or holds the record of a newer release. */
  state: State | undefined;

  readonly #key: string;
  readonly #format: RecordFormat<State>;
  readonly #onChange: (state: State | undefined) => void;
  readonly #tab = Math.random().toString(36).slice(2);
  #text: string | null | undefined;
  #saves: Saves | undefined;
  #count = 0;
  #recent: { count: number; at: number; edit: Edit<State> }[] = [];

  constructor(
    key: string,
    format: RecordFormat<State>,
    lifetime: AbortSignal,
    onChange: (state: State | undefined) => void,
  ) {
    this.#key = key;
    this.#format = format;
    this.#onChange = onChange;
    const follow = (event: StorageEvent): void => {
      if (event.key === null || event.key === key) this.change((state) => state);
    };
    addEventListener('storage', follow, { signal: lifetime });
    this.reload();
  }

  reload(): void {
    const text = readStored(this.#key);
    if (text === this.#text) return;
    if (text === undefined) this.#apply(text, undefined, undefined);
    else this.#apply(text, this.#format.read(text), savesIn(text));
  }

  /** Makes the change in what is stored now. Returns false if it could not be saved. */
  change(edit: Edit<State>): boolean {
    this.reload();
    const stored = this.state;
    if (!stored) return false;
    const repaired = this.#lostEdits().reduce((state: State, lost) => lost(state), stored);
    const state = edit(repaired);
    if (state === stored) return true;

    const count = ++this.#count;
    const others = (this.#saves ?? []).filter(([tab]) => tab !== this.#tab);
    const saves: Saves = [...others.slice(1 - MAX_TABS), [this.#tab, count]];
    const text = this.#format.write(state, saves);
    if (!writeStored(this.#key, text)) return false;
    if (state !== repaired) this.#recent.push({ count, at: Date.now(), edit });
    this.#apply(text, state, saves);
    return true;
  }

  /** A record with no `saves` was cleared, or written by the app or an older release: keep it. */
  #lostEdits(): Edit<State>[] {
    const isRecent = (at: number): boolean => !!this.#saves && Date.now() - at < RACE_WINDOW;
    this.#recent = this.#recent.filter(({ at }) => isRecent(at));
    const [, saved = 0] = this.#saves?.find(([tab]) => tab === this.#tab) ?? [];
    return this.#recent.filter(({ count }) => count > saved).map(({ edit }) => edit);
  }

  #apply(
    text: string | null | undefined,
    state: State | undefined,
    saves: Saves | undefined,
  ): void {
    this.#text = text;
    this.#saves = saves;
    this.state = state;
    this.#onChange(state);
  }
}
