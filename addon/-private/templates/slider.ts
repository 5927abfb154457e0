import { lazy } from '../utils/lazy';
import { Revision } from '../utils/tracking';
import { isRange } from './slider-state';

type SliderCode = typeof import('./sliders');

const arrival = new Revision();
const withCode = lazy(() => import('./sliders'));
let code: SliderCode | undefined;

/**
 * The sliders' code, which is fetched when the first is rendered. A modifier that asks too early
 * runs again when it has come. A range input shows `percent` meanwhile, and not its middle.
 */
export function sliderCode(element: HTMLElement, percent: number): SliderCode | undefined {
  if (code) return code;
  if (isRange(element)) element.value = `${percent}`;
  arrival.read();
  withCode((part) => {
    code = part;
    arrival.change();
  });
  return undefined;
}
