/** Keeps the element's height in a custom property of the page's root. */
declare const _default: import("ember-modifier").FunctionBasedModifier<{
    Args: {
        Positional: [boolean];
        Named: import("ember-modifier/-private/signature").EmptyObject;
    };
    Element: HTMLElement;
}>;
export default _default;
