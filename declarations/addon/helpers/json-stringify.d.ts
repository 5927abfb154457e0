/** The `json-stringify` helper as a plain function, which takes its arguments as an array. */
export declare function jsonStringify([value, isIndented]: [
    value?: unknown,
    isIndented?: boolean
]): string;
/** Its first argument as JSON, or `''` for a falsy one. A second argument of `true` indents it. */
declare const _default: import("@ember/component/helper").FunctionBasedHelper<{
    Args: {
        Positional: [value?: unknown, isIndented?: boolean | undefined];
        Named: object;
    };
    Return: string;
}>;
export default _default;
