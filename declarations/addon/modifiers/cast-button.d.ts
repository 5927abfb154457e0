import Modifier from 'ember-modifier';
/** Makes a button open the menu of receivers. */
export default class CastButton extends Modifier<{
    Element: HTMLElement;
}> {
    #private;
    private stereo;
    modify(element: HTMLElement): void;
}
