type OnDrop = (from: number, to: number) => void;
/** Lets a mouse or a finger drag each row of a scrolling list by its grip. */
declare const _default: import("ember-modifier").FunctionBasedModifier<{
    Args: {
        Positional: [OnDrop];
        Named: import("ember-modifier/-private/signature").EmptyObject;
    };
    Element: HTMLElement;
}>;
export default _default;
