import type { FileAddress } from '../../engine/remote/remote-file';
import type { ResolveReason, XhrOptions } from '../../engine/types';
import type { Address } from '../../formats/identifier';
import { isSameRequest, sameMirror, xhrFor, type Target } from '../../loading/plan';
import type { Resolver } from '../../loading/resolver';

export interface LocationContext {
  resolve: Resolver['resolve'];
  /** The `xhr` of the app's call of `add`. */
  xhr(): XhrOptions | undefined;
}

/** Where one of a download's URLs is fetched from: the URL itself, or a mirror that it resolved to. */
export class AudioLocation implements FileAddress {
  #target: Target;
  readonly #context: LocationContext;

  static async allOf(
    { url, mimeType }: Address,
    reason: ResolveReason,
    context: LocationContext,
  ): Promise<AudioLocation[]> {
    const targets = await context.resolve({ url, mimeType, given: url, via: [] }, reason);
    return targets.map((target) => new AudioLocation(target, context));
  }

  constructor(target: Target, context: LocationContext) {
    this.#target = target;
    this.#context = context;
  }

  /** The URL as the app gave it. Only this may be stored. */
  get name(): string {
    return this.#target.given;
  }

  get isResolved(): boolean {
    return !!this.#target.resolved;
  }

  get url(): string {
    return this.#target.url;
  }

  get mimeType(): string | undefined {
    return this.#target.mimeType;
  }

  get options(): FileAddress['options'] {
    return { xhr: xhrFor(this.#target, this.#context.xhr()) };
  }

  async renew(reason: ResolveReason): Promise<boolean> {
    const old = this.#target;
    this.#target = sameMirror(old, await this.#context.resolve(old, reason));
    return !isSameRequest(old, this.#target);
  }
}
