/** A value as JSON, or `''` for a falsy one. */
export declare function jsonStringify([value, isIndented]: [
    value?: unknown,
    isIndented?: boolean
]): string;
declare const _default: import("@ember/component/helper").FunctionBasedHelper<{
    Args: {
        Positional: [value?: unknown, isIndented?: boolean | undefined];
        Named: object;
    };
    Return: string;
}>;
export default _default;
