/** Milliseconds as `03:07` or `1:02:03`. */
export declare function numericDuration([ms]: [ms?: number | string | null]): string;
declare const _default: import("@ember/component/helper").FunctionBasedHelper<{
    Args: {
        Positional: [ms?: string | number | null | undefined];
        Named: object;
    };
    Return: string;
}>;
export default _default;
