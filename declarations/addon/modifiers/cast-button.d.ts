import Modifier from 'ember-modifier';
/**
 * Makes a button open the menu of receivers. It takes no identifier. The button is `disabled` while
 * there is no receiver, and has the class `casting` during a cast. Rendering it starts the search
 * for receivers, and under `api: 6` fetches Google's Cast SDK.
 */
export default class CastButton extends Modifier<{
    Element: HTMLElement;
}> {
    #private;
    private stereo;
    modify(element: HTMLElement): void;
}
