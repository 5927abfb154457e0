import type { Address } from './identifier';
import { guessMimeType } from './mime-types';
import { absoluteUrl, originOf } from './url-key';

/** One URL that is about to be tried. A `pre-load` listener may rewrite it. */
export class StereoUrl {
  readonly #base: string | undefined;
  #url = '';
  #mimeType: string | undefined;

  constructor(url: string, mimeType: string | undefined, base: string | undefined) {
    this.#base = base;
    this.#mimeType = mimeType;
    this.url = url;
  }

  get url(): string {
    return this.#url;
  }

  set url(url: string) {
    this.#url = absoluteUrl(String(url), this.#base);
  }

  get href(): string {
    return this.url;
  }

  set href(url: string) {
    this.url = url;
  }

  get mimeType(): string | undefined {
    return this.#mimeType ?? guessMimeType(this.url);
  }

  set mimeType(type: string | undefined) {
    this.#mimeType = type;
  }

  get pathname(): string {
    return this.url.slice(originOf(this.url).length).split(/[?#]/, 1)[0]!;
  }

  toString(): string {
    return this.url;
  }

  toJSON(): string {
    return this.url;
  }
}

export function toStereoUrls(addresses: Address[], base: string | undefined): StereoUrl[] {
  return addresses.map(({ url, mimeType }) => new StereoUrl(url, mimeType, base));
}
