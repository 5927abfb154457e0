import { registerDestructor } from '@ember/destroyable';
import Modifier from 'ember-modifier';

const MARK = 'stereoSheet';

type Positional = [isOpen: boolean, close: () => void];

const isOnOwnEntry = (): boolean => !!(history.state as Record<string, unknown> | null)?.[MARK];

/**
 * Gives an open dialog a history entry of its own, so that Back closes it and leaves the page. The
 * entry has the page's URL and state, so the router sees no change.
 */
export default class ClosesOnBack extends Modifier<{ Args: { Positional: Positional } }> {
  #isOpen = false;
  #close: (() => void) | undefined;
  /** `history.back()` takes a while, and would undo an entry that was added meanwhile. */
  #isGoingBack = false;

  override modify(_: Element, [isOpen, close]: Positional): void {
    if (!this.#close) {
      addEventListener('popstate', this.#onPopstate);
      registerDestructor(this, () => removeEventListener('popstate', this.#onPopstate));
    }
    this.#close = close;
    if (isOpen === this.#isOpen) return;
    this.#isOpen = isOpen;
    if (this.#isGoingBack || isOpen === isOnOwnEntry()) return;
    if (isOpen) return this.#addEntry();
    this.#isGoingBack = true;
    history.back();
  }

  #addEntry(): void {
    history.pushState({ ...history.state, [MARK]: true }, '');
  }

  readonly #onPopstate = (): void => {
    const wasOwnStep = this.#isGoingBack;
    this.#isGoingBack = false;
    if (!this.#isOpen) return;
    if (!wasOwnStep) this.#close?.();
    else if (!isOnOwnEntry()) this.#addEntry();
  };
}
