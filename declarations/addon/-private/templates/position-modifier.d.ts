import Modifier from 'ember-modifier';
import type { Identifier, Stereo } from '../../index';
import type { PositionOptions, TemplateArgs } from './options';
/** The base of the modifiers that follow a sound's position, which they do without a render. */
export declare abstract class PositionModifier<Named extends PositionOptions> extends Modifier<{
    Element: HTMLElement;
    Args: TemplateArgs<Named>;
}> {
    #private;
    protected stereo: Stereo;
    modify(element: HTMLElement, [identifier]: [Identifier?], args: TemplateArgs<Named>['Named']): void;
}
