import { modifier } from 'ember-modifier';
import { DoubleTap } from '../double-tap';

/**
 * After a tap on a control that matches `selector`, drops the second half of a double tap, wherever
 * in the element that lands.
 */
export default modifier((element: HTMLElement, [selector]: [string]) => {
  const taps = new DoubleTap();
  let isGuarding = false;
  const onClick = (click: MouseEvent): void => {
    if (taps.isSecond(click) && isGuarding) {
      click.preventDefault();
      click.stopPropagation();
    }
    isGuarding = !!(click.target as Element).closest(selector);
  };
  element.addEventListener('click', onClick, true);
  return () => element.removeEventListener('click', onClick, true);
});
