import type { Key } from '../../cache/records';
import type { Core } from '../../core';
import type { Identifier } from '../../formats/identifier';
import type { LoadOptions } from '../../track/types';
import { batch } from '../../utils/emitter';
import { waitInTests } from '../../utils/test-waiter';
import { tracked } from '../../utils/tracking';
import { accessToUnloaded } from './audio-access';
import { isSameSound, keysOfSound } from './sound-keys';
import { READERS } from './sources';
import { TextList } from './text-list';
import type { Entries, TextKind, TextState } from './types';

type Collaborators = Pick<Core, 'api' | 'cache' | 'extensions' | 'settings'>;

interface Slot<Kind extends TextKind = TextKind> {
  readonly kind: Kind;
  readonly keys: Key[];
  readonly list: TextList<Entries[Kind]>;
  /** The option of the latest `load` that had one. */
  given?: unknown;
}

/** The newest lists are kept, however long they are. */
const MIN_LISTS = 4;
/** Older ones are kept up to this many entries, so a page may show many short lists. */
const MAX_ENTRIES = 20_000;
/** An empty list takes memory too. */
const MIN_WEIGHT = 100;

/** The chapters and transcripts that have been read for sounds that do not have them yet. */
export class UnloadedTexts {
  /** The newest first. */
  @tracked private slots: readonly Slot[] = [];
  readonly #core: Collaborators;

  constructor(core: Collaborators) {
    this.#core = core;
  }

  stateOf<Kind extends TextKind>(
    kind: Kind,
    identifier: Identifier,
  ): TextState<Entries[Kind]> | undefined {
    const list = this.#find(kind, keysOfSound(this.#core, identifier))?.list;
    return list && { entries: list.entries, status: list.status };
  }

  /** Without the option, it reads the one that an earlier call, a failed play or a download has. */
  load(kind: TextKind, identifier: Identifier, options: LoadOptions): void {
    const { api, cache, extensions, settings } = this.#core;
    const keys = keysOfSound(this.#core, identifier);
    const known = this.#find(kind, keys);
    const asked = api.find(identifier)?.options;
    const option = options[kind] ?? asked?.[kind];
    const parts = kind === 'chapters' && (option ?? true) === true ? options.parts : undefined;
    const given = parts ?? options[kind] ?? known?.given ?? asked?.[kind];
    const status = known?.list.status;
    if (!keys.length || (given === known?.given && (status === 'ready' || status === 'loading')))
      return;

    const urls = cache.records.urlsOf(identifier).map((url) => settings.absolute(url));
    if (parts) return this.#loadTitles(known ?? this.#add(kind, keys), urls[0]!, parts);
    const isNamed = !!given && given !== true;
    const read = (slot: Slot): void => {
      const copy = urls.map((url) => extensions.copies?.find(url)).find(Boolean);
      const source = copy ? copy.optionsFor({ [kind]: given })[kind] : isNamed && given;
      slot.list.use(source, accessToUnloaded(urls[0], options.xhr ?? asked?.xhr, copy));
    };
    const opening = extensions.copies?.open(urls);
    const mayHaveText = isNamed || opening || urls.some((url) => extensions.copies?.has(url));
    const slot = known ?? (mayHaveText ? this.#add(kind, keys) : undefined);
    if (!slot) return;
    slot.given = given;
    if (!opening) return read(slot);

    if (isNamed) slot.list.expect();
    const isWanted = (): boolean => this.slots.includes(slot) && slot.given === given;
    waitInTests(opening.then(() => batch(() => isWanted() && read(slot))));
  }

  /** Hands a list over to its track, as it is: read, failed or on its way. */
  take<Kind extends TextKind>(kind: Kind, keys: Key[]): TextList<Entries[Kind]> | undefined {
    const slot = this.#find(kind, keys);
    if (slot) this.slots = this.slots.filter((other) => other !== slot);
    return slot?.list;
  }

  forget(): void {
    this.#keepOnly(0);
  }

  /** Bad parts have no chapters, and it is their play that reports the fault. */
  #loadTitles(slot: Slot, name: string, parts: unknown): void {
    const use = (chapters: unknown): void => {
      if (!this.slots.includes(slot) || slot.given !== parts) return;
      batch(() => slot.list.use(chapters, accessToUnloaded(name, undefined, undefined)));
    };
    slot.given = parts;
    slot.list.expect();
    waitInTests(this.#core.extensions.books!.chaptersOf(name, parts).then(use, () => use(false)));
  }

  #find<Kind extends TextKind>(kind: Kind, keys: Key[]): Slot<Kind> | undefined {
    const slot = this.slots.find((one) => one.kind === kind && isSameSound(one.keys, keys));
    return slot as Slot<Kind> | undefined;
  }

  #add(kind: TextKind, keys: Key[]): Slot {
    const list = new TextList<Entries[TextKind]>(READERS[kind], this.#core.settings);
    const slot = { kind, keys, list };
    this.slots = [slot, ...this.slots];
    let total = 0;
    const fitting = this.slots.filter(
      (one) => (total += Math.max(MIN_WEIGHT, one.list.entries.length)) <= MAX_ENTRIES,
    );
    this.#keepOnly(Math.max(MIN_LISTS, fitting.length));
    return slot;
  }

  #keepOnly(count: number): void {
    for (const { list } of this.slots.slice(count)) list.close();
    this.slots = this.slots.slice(0, count);
  }
}
