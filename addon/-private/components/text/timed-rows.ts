import { registerDestructor } from '@ember/destroyable';
import Modifier from 'ember-modifier';
import { clamp } from '../../formats/numbers';
import { ScrollFollower } from './scroll-follower';

interface TimedItem {
  start: number;
}

interface Named {
  /** An item for each row or word inside the element, in order. */
  items: readonly TimedItem[];
  current: TimedItem | undefined;
  onSelect: (start: number) => void;
  /** Called with `resume` when following stops, and with `undefined` when it resumes. */
  onUnfollow?: (resume: (() => void) | undefined) => void;
}

const ROW = '.stereo-row, .stereo-word';
const STEPS: Record<string, number | undefined> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 10,
  PageUp: -10,
  End: Infinity,
  Home: -Infinity,
};

/** A word has a button's role only while it is the tab stop. */
const isWord = (row: HTMLElement | undefined): boolean => !!row?.matches('.stereo-word');

function stepOf(key: string, row: HTMLElement): number | undefined {
  if (!isWord(row) || (key !== 'ArrowRight' && key !== 'ArrowLeft')) return STEPS[key];
  const onward = getComputedStyle(row).direction === 'rtl' ? 'ArrowLeft' : 'ArrowRight';
  return key === onward ? 1 : -1;
}

/**
 * Makes a list of rows or words one tab stop, and marks and follows its current row. Writes to the
 * DOM directly, since a template would revisit every row.
 */
export default class TimedRows extends Modifier<{ Element: HTMLElement; Args: { Named: Named } }> {
  #args: Named | undefined;
  #follower: ScrollFollower | undefined;
  #rows: HTMLElement[] = [];
  #current: HTMLElement | undefined;
  #tabStop: HTMLElement | undefined;

  override modify(list: HTMLElement, _: [], { items, current, onSelect, onUnfollow }: Named): void {
    const isNewList = items !== this.#args?.items;
    this.#args = { items, current, onSelect, onUnfollow };
    this.#follower ??= this.#listen(list);
    if (isNewList) this.#rows = [...list.querySelectorAll<HTMLElement>(ROW)];

    const row = current && this.#rows[items.indexOf(current)];
    if (row === this.#current && !isNewList) return;
    this.#current?.removeAttribute('aria-current');
    (this.#current = row)?.setAttribute('aria-current', 'true');
    if (isNewList || (row && !list.contains(document.activeElement)))
      this.#moveTabStop(row ?? this.#rows[0]);
    // Between two cues, keep following the previous row.
    if (row || isNewList) this.#follower.setRow(row);
  }

  #listen(list: HTMLElement): ScrollFollower {
    const controller = new AbortController();
    const { signal } = controller;
    registerDestructor(this, () => controller.abort());
    const resume = (): void => {
      follower.follow();
      // Move the focus, since the pressed button is about to be removed.
      this.#moveTabStop(this.#current ?? this.#tabStop)?.focus({ preventScroll: true });
    };
    const follower = new ScrollFollower(list, signal, (isFollowing) =>
      this.#args!.onUnfollow?.(isFollowing ? undefined : resume),
    );
    list.addEventListener('click', (event) => this.#onClick(event), { signal });
    list.addEventListener('keydown', (event) => this.#onKeydown(event), { signal });
    return follower;
  }

  #indexOf({ target }: Event): number {
    return this.#rows.indexOf((target as Element).closest<HTMLElement>(ROW)!);
  }

  #moveTabStop(row: HTMLElement | undefined): HTMLElement | undefined {
    this.#tabStop?.setAttribute('tabindex', '-1');
    this.#tabStop?.removeAttribute('role');
    row?.setAttribute('tabindex', '0');
    if (isWord(row)) row?.setAttribute('role', 'button');
    return (this.#tabStop = row);
  }

  #onClick(event: Event): void {
    const index = this.#indexOf(event);
    const { items, onSelect } = this.#args!;
    if (index < 0) return;
    this.#follower!.setRow(this.#moveTabStop(this.#rows[index]));
    this.#follower!.follow();
    onSelect(items[index]!.start);
  }

  #onKeydown(event: KeyboardEvent): void {
    const index = this.#indexOf(event);
    const row = this.#rows[index];
    if (!row || event.altKey || event.ctrlKey || event.metaKey) return;
    const step = stepOf(event.key, row);
    if (step) {
      event.preventDefault();
      this.#follower!.stop();
      this.#moveTabStop(this.#rows[clamp(index + step, 0, this.#rows.length - 1)])?.focus();
    } else if (isWord(row) && (event.key === 'Enter' || event.key === ' ')) {
      event.preventDefault();
      this.#onClick(event);
    }
  }
}
