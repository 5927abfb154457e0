import { environment } from '../engine/environment';
import { timedOut } from '../engine/reasons';
import { withTimeout } from '../engine/timers';
import type { ResolveReason } from '../engine/types';
import { CodedError } from '../formats/failure-reason';
import { flatten } from '../formats/identifier';
import { guessMimeType } from '../formats/mime-types';
import type { Settings } from '../settings/settings';
import type { Resolution, ResolveContext } from '../types';
import { ignore } from '../utils/async';
import { untracked } from '../utils/tracking';
import type { Target } from './plan';

/** Milliseconds that the app has for its first answer. A retry gets `tryTimeout`. */
const TIMEOUT = 30_000;

interface Collaborators {
  service: {
    resolveAudio(url: string, context: ResolveContext): Resolution | PromiseLike<Resolution>;
  };
  settings: Settings;
}

const isPromised = (answer: unknown): answer is PromiseLike<Resolution> =>
  typeof (answer as PromiseLike<unknown> | undefined)?.then === 'function';

/** Turns a name into the addresses to fetch. It is the only caller of the app's `resolveAudio`. */
export class Resolver {
  readonly #core: Collaborators;
  /** The retries that await an answer, by name. Requests that are refused together share one. */
  readonly #retries = new Map<string, Promise<Resolution>>();

  constructor(core: Collaborators) {
    this.#core = core;
  }

  /**
   * What to fetch for the target: itself, if the app has no address for it. This stays synchronous
   * if the app does, and throws or rejects with the app's error.
   */
  resolve(target: Target, reason: ResolveReason): Target[] | Promise<Target[]> {
    // A station list's entries are addresses, and a stored copy needs none.
    if (target.via.length || target.copy) return [target];
    const answer = this.#ask(target.given, reason);
    return answer instanceof Promise
      ? answer.then((resolution) => this.#targetsOf(resolution, target))
      : this.#targetsOf(answer, target);
  }

  /** The same for several targets. One that cannot be resolved goes to `onError`, and is left out. */
  resolveAll(
    targets: Target[],
    reason: ResolveReason,
    onError: (target: Target, error: unknown) => void,
  ): Target[] | Promise<Target[]> {
    const lists = targets.map((target) => {
      const leaveOut = (error: unknown): Target[] => {
        onError(target, error);
        return [];
      };
      try {
        const found = this.resolve(target, reason);
        return Array.isArray(found) ? found : found.catch(leaveOut);
      } catch (error) {
        return leaveOut(error);
      }
    });
    if (lists.every((list) => Array.isArray(list))) return lists.flat();
    return Promise.all(lists.map(async (list) => list)).then((found) => found.flat());
  }

  #ask(name: string, reason: ResolveReason): Resolution | Promise<Resolution> {
    const { service, settings } = this.#core;
    if (reason === 'retry' && this.#retries.has(name)) return this.#retries.get(name);
    const answer = untracked(() => service.resolveAudio(name, { reason }));
    if (!isPromised(answer)) return answer;
    if (reason !== 'retry') return this.#within(TIMEOUT, answer);

    const shared = this.#within(settings.retry.times.tryTimeout, answer).finally(() =>
      this.#retries.delete(name),
    );
    this.#retries.set(name, shared);
    return shared;
  }

  #within(ms: number, answer: PromiseLike<Resolution>): Promise<Resolution> {
    return withTimeout(answer, ms, this.#core.settings.lifetime, () => {
      throw new CodedError(timedOut(`resolveAudio timed out after ${ms / 1000} s`));
    });
  }

  #targetsOf(resolution: Resolution, target: Target): Target[] {
    if (!resolution) return [target];
    const { given } = target;
    const addresses = flatten(resolution.url, ignore);
    if (!addresses.length)
      throw new TypeError(
        `resolveAudio must give { url } or undefined, and gave no url for ${given}`,
      );

    return addresses.map((address, index) => {
      const url = this.#core.settings.absolute(address.url);
      const mimeType = address.mimeType ?? guessMimeType(url) ?? target.mimeType;
      environment.onResolved?.(given, url);
      return { url, mimeType, given, via: [], resolved: { index, xhr: resolution.xhr } };
    });
  }
}
