import { readStored, writeStored } from './storage';

/** How many changes each of the latest tabs has saved. The one that saved last comes last. */
type Saves = [tab: string, count: number][];

/** The members that every shared record has beside its own. */
export interface Stamp {
  saves?: Saves;
  /** The last clear that the writer knew of. */
  clearedAt?: number;
}

/** What a store must know of the clearing of the listener's data, by any tab. */
export interface ClearTimes {
  /** When that last happened, or 0. */
  readonly time: number;
  /** Whether this tab has yet to act on a clear. Until it has, it must save nothing. */
  checkMissed(): boolean;
}

export interface RecordFormat<State> {
  /** The record's key in `localStorage`. */
  readonly key: string;
  /** Gives nothing for the record of a newer release, which is then left alone. */
  read(text: string | null): State | undefined;
  /** A JSON object, with the stamp's members among its own. */
  write(state: State, stamp: Stamp): string;
}

/** Returns the same object if it changes nothing. May be run again, on another tab's state. */
type Edit<State> = (state: State) => State;

const MAX_TABS = 16;
/** Milliseconds. `storage` events come far sooner, so an older change was not lost in a race. */
const RACE_WINDOW = 10_000;

function stampOf(text: string | null): Stamp {
  try {
    const { saves, clearedAt } = JSON.parse(text ?? '') as Stamp;
    return { saves: saves?.filter(Array.isArray), clearedAt };
  } catch {
    return {};
  }
}

/** Leaves an empty record, which an older release will not write over. Throws if it cannot. */
export function eraseRecord<State>(format: RecordFormat<State>, clearedAt: number): void {
  const { key } = format;
  if (!format.read(readStored(key) ?? null))
    throw new Error(`${key} belongs to a newer release of the app`);
  if (writeStored(key, format.write(format.read(null)!, { clearedAt }))) return;
  writeStored(key, null);
  throw new Error(`The browser's storage refused to change ${key}`);
}

/**
 * A record in `localStorage` that all tabs change. That has no transactions, and a tab sees another's
 * write only some time later, so two that save at once overwrite each other. The record therefore
 * counts each tab's saves, and a tab that finds its latest missing makes those changes again.
 */
export class SharedRecord<State> {
  /** Missing while storage is forbidden, or holds the record of a newer release. */
  state: State | undefined;

  readonly #format: RecordFormat<State>;
  readonly #clears: ClearTimes;
  readonly #onChange: (state: State | undefined) => void;
  readonly #tab = Math.random().toString(36).slice(2);
  #text: string | null | undefined;
  #saves: Saves | undefined;
  /** The stored text is from before the last clear, so it reads as empty. */
  #isCleared = false;
  #count = 0;
  #recent: { count: number; at: number; edit: Edit<State> }[] = [];

  constructor(
    format: RecordFormat<State>,
    lifetime: AbortSignal,
    clears: ClearTimes,
    onChange: (state: State | undefined) => void,
  ) {
    this.#format = format;
    this.#clears = clears;
    this.#onChange = onChange;
    const follow = (event: StorageEvent): void => {
      if (event.key === null || event.key === format.key) this.change((state) => state);
    };
    addEventListener('storage', follow, { signal: lifetime });
    this.reload();
  }

  reload(): void {
    const text = readStored(this.#format.key);
    if (text !== this.#text) this.#read(text);
  }

  /** Call after a clear. Drops this tab's changes, so that none of them is made again. */
  forget(): void {
    this.#recent = [];
    this.#read(readStored(this.#format.key));
    this.change((state) => state);
  }

  /** Makes the change in what is stored now. Returns false if it could not be saved. */
  change(edit: Edit<State>): boolean {
    this.reload();
    const stored = this.state;
    if (!stored || this.#clears.checkMissed()) return false;
    const repaired = this.#lostEdits().reduce((state: State, lost) => lost(state), stored);
    const state = edit(repaired);
    const clearedAt = this.#clears.time || undefined;
    // A tab that had yet to hear of a clear may have saved just after it.
    const mustErase = this.#isCleared && Date.now() - (clearedAt ?? 0) < RACE_WINDOW;
    if (state === stored && !mustErase) return true;

    const count = ++this.#count;
    const others = (this.#saves ?? []).filter(([tab]) => tab !== this.#tab);
    const saves: Saves = [...others.slice(1 - MAX_TABS), [this.#tab, count]];
    const text = this.#format.write(state, { saves, clearedAt });
    if (!writeStored(this.#format.key, text)) return false;
    this.#isCleared = false;
    if (state !== repaired) this.#recent.push({ count, at: Date.now(), edit });
    this.#apply(text, state, saves);
    return true;
  }

  #read(text: string | null | undefined): void {
    if (text === undefined) return this.#apply(text, undefined, undefined);
    const state = this.#format.read(text);
    const { saves, clearedAt = 0 } = stampOf(text);
    this.#isCleared = !!text && !!state && clearedAt < this.#clears.time;
    if (this.#isCleared) this.#apply(text, this.#format.read(null), undefined);
    else this.#apply(text, state, saves);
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
