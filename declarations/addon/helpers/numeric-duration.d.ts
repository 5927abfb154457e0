/** The `numeric-duration` helper as a plain function: `numericDuration([187000])` is `03:07`. */
export declare function numericDuration([ms]: [ms?: number | string | null]): string;
/**
 * Its one argument, a number of milliseconds, as a clock time such as `03:07` or `1:02:03`.
 * `Infinity` gives `∞`, and no number gives `--:--`.
 */
declare const _default: import("@ember/component/helper").FunctionBasedHelper<{
    Args: {
        Positional: [ms?: string | number | null | undefined];
        Named: object;
    };
    Return: string;
}>;
export default _default;
