import { registerDestructor } from '@ember/destroyable';
import { stereoOf } from '../-private/templates/base';
import { Modifier } from '../-private/templates/managers';

/** Makes a button open the browser's menu of receivers. */
export default class CastButton extends Modifier<{ Element: HTMLElement }> {
  #isListening = false;

  override modify(element: HTMLElement): void {
    const stereo = stereoOf(this);
    element.toggleAttribute('disabled', !stereo.isCastingAvailable && !stereo.isCasting);
    element.classList.toggle('casting', stereo.isCasting);
    if (this.#isListening) return;
    this.#isListening = true;
    const open = (): void => void stereo.showCastMenu();
    element.addEventListener('click', open);
    registerDestructor(this, () => element.removeEventListener('click', open));
  }
}
