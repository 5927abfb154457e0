function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Parses a test URL such as `good/10000/name.mp3` or `bad/some%20text/name.aac`. */
export default class TestAudioUrl {
  readonly status: 'good' | 'bad' | undefined;
  readonly lengthOrError: string | undefined;
  readonly name: string | undefined;

  constructor(url: string | { toString(): string }) {
    const [, status, lengthOrError, name] =
      /(?:^|\/)(good|bad)\/([^/?#]+)(?:\/([^?#]+))?/.exec(String(url)) ?? [];
    this.status = status as this['status'];
    this.lengthOrError = lengthOrError && decoded(lengthOrError);
    this.name = name;
  }

  get isTestUrl(): boolean {
    return !!this.name;
  }

  get isSuccess(): boolean {
    return this.status === 'good';
  }

  get isError(): boolean {
    return this.status === 'bad';
  }

  get isStream(): boolean {
    return this.isSuccess && this.lengthOrError === 'stream';
  }

  /** In seconds, as an element gives it. */
  get duration(): number {
    if (this.isStream) return Infinity;
    return this.isSuccess ? Number(this.lengthOrError) / 1000 : NaN;
  }

  get error(): string | undefined {
    return this.isError ? this.lengthOrError : undefined;
  }
}
