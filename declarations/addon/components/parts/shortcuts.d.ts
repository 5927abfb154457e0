import type { PlayerModel } from './player-model';
/** The keys that work inside a player. Space stays with the control that has the focus, if it has a use for it. */
export declare const playerShortcuts: import("ember-modifier").FunctionBasedModifier<{
    Args: {
        Positional: [PlayerModel];
        Named: import("ember-modifier/-private/signature").EmptyObject;
    };
    Element: HTMLElement;
}>;
/** The same keys in the rest of the page, outside its fields and controls. */
export declare const pageShortcuts: import("ember-modifier").FunctionBasedModifier<{
    Args: {
        Positional: [PlayerModel, boolean | undefined];
        Named: import("ember-modifier/-private/signature").EmptyObject;
    };
    Element: Element;
}>;
