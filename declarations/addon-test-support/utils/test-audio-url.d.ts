/** Parses a test URL such as `good/10000/name.mp3` or `bad/some%20text/name.aac`. */
export default class TestAudioUrl {
    readonly status: 'good' | 'bad' | undefined;
    readonly lengthOrError: string | undefined;
    readonly name: string | undefined;
    constructor(url: string | {
        toString(): string;
    });
    get isTestUrl(): boolean;
    get isSuccess(): boolean;
    get isError(): boolean;
    get isStream(): boolean;
    /** In seconds, as an element gives it. */
    get duration(): number;
    get error(): string | undefined;
}
