import type { Address } from './identifier';
import { guessMimeType } from './mime-types';
import { absoluteUrl, originOf } from './url-key';

/**
 * One URL that is about to be tried. A `pre-load` listener may rewrite it, and the sound is then
 * found under both the old URL and the new.
 */
export class StereoUrl {
  readonly #base: string | undefined;
  #url = '';
  #mimeType: string | undefined;

  /** The addon creates these. A relative `url` is resolved against `base`. */
  constructor(url: string, mimeType: string | undefined, base: string | undefined) {
    this.#base = base;
    this.#mimeType = mimeType;
    this.url = url;
  }

  /** The absolute URL. Set it to load another in its place. */
  get url(): string {
    return this.#url;
  }

  set url(url: string) {
    this.#url = absoluteUrl(String(url), this.#base);
  }

  /** Another name for `url`, which may be set too. */
  get href(): string {
    return this.url;
  }

  set href(url: string) {
    this.url = url;
  }

  /** The type that was given or set, or else the one that the extension implies. */
  get mimeType(): string | undefined {
    return this.#mimeType ?? guessMimeType(this.url);
  }

  set mimeType(type: string | undefined) {
    this.#mimeType = type;
  }

  /** The URL's path, with no origin, query or hash. */
  get pathname(): string {
    return this.url.slice(originOf(this.url).length).split(/[?#]/, 1)[0]!;
  }

  /** Gives `url`. */
  toString(): string {
    return this.url;
  }

  /** Gives `url`, so that JSON holds it as a string. */
  toJSON(): string {
    return this.url;
  }
}

export function toStereoUrls(addresses: Address[], base: string | undefined): StereoUrl[] {
  return addresses.map(({ url, mimeType }) => new StereoUrl(url, mimeType, base));
}
