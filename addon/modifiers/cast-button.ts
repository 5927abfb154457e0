import { registerDestructor } from '@ember/destroyable';
import { service } from '@ember/service';
import Modifier from 'ember-modifier';
import type { Stereo } from '../index';

/**
 * Makes a button open the menu of receivers. It takes no identifier. The button is `disabled` while
 * there is no receiver, and has the class `casting` during a cast. Rendering it starts the search
 * for receivers, and under `api: 6` fetches Google's Cast SDK.
 */
export default class CastButton extends Modifier<{ Element: HTMLElement }> {
  @service declare private stereo: Stereo;

  #isListening = false;

  override modify(element: HTMLElement): void {
    this.stereo.watchReceivers();
    const { isCasting, isCastingAvailable } = this.stereo;
    element.toggleAttribute('disabled', !isCastingAvailable && !isCasting);
    element.classList.toggle('casting', isCasting);
    if (this.#isListening) return;
    this.#isListening = true;
    const open = (): void => void this.stereo.showCastMenu();
    element.addEventListener('click', open);
    registerDestructor(this, () => element.removeEventListener('click', open));
  }
}
