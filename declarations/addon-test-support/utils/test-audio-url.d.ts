/**
 * Reads a test URL: `good/10000/name.mp3`, `good/stream/name.aac` or `bad/some%20text/name.aac`. It
 * is the default export of `ember-stereo/test-support/utils/test-audio-url`.
 */
export default class TestAudioUrl {
    /** The first segment, or `undefined` for a URL of another form. */
    readonly status: 'good' | 'bad' | undefined;
    /** The second segment, decoded: milliseconds, `stream`, or a failure's text. */
    readonly lengthOrError: string | undefined;
    /** The rest of the path, after the second segment. */
    readonly name: string | undefined;
    /** Takes any URL, relative or absolute. */
    constructor(url: string | {
        toString(): string;
    });
    /** Whether the URL has all three segments. */
    get isTestUrl(): boolean;
    /** Whether it is a `good` URL, which loads. */
    get isSuccess(): boolean;
    /** Whether it is a `bad` URL, which fails. */
    get isError(): boolean;
    /** Whether it is a `good/stream` URL, which is live. */
    get isStream(): boolean;
    /** The length in seconds, as an element gives it: `Infinity` for a stream, and `NaN` for none. */
    get duration(): number;
    /** The text that a `bad` URL fails with. */
    get error(): string | undefined;
}
