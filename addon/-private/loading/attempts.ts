import { guarded } from '../emitter';
import { errorText } from '../formats/error-text';
import { interceptControls } from '../sound/controls';
import { coreOf } from '../sound/core';
import type { SoundHost } from '../sound/roles';
import type { Connection, LoadOptions, Sound } from '../types';
import type { Target } from './plan';

/** One request's interest in an attempt. */
export interface Claim {
  isForPlaying: boolean;
  ready(sound: Sound): void;
  failed(error: string, sound?: Sound): void;
}

interface Attempt {
  name: string;
  claims: Set<Claim>;
}

/** The Sounds that are still loading. Requests for one URL on one connection share one. */
export class Attempts {
  readonly #host: SoundHost;
  readonly #byName = new Map<string, Sound>();
  readonly #bySound = new Map<Sound, Attempt>();

  constructor(host: SoundHost) {
    this.#host = host;
  }

  get sounds(): Sound[] {
    return [...this.#bySound.keys()];
  }

  has(sound: Sound): boolean {
    return this.#bySound.has(sound);
  }

  join(
    key: string,
    target: Target,
    connection: Connection,
    options: LoadOptions,
    claim: Claim,
  ): Sound | undefined {
    const name = `${connection.key ?? connection.name} ${key}`;
    let sound = this.#byName.get(name);
    if (sound) {
      this.#bySound.get(sound)!.claims.add(claim);
      this.#prime(sound);
      return sound;
    }
    try {
      sound = new connection({
        url: target.url,
        mimeType: target.mimeType,
        connectionKey: connection.key,
        connectionName: connection.toString(),
        options: { ...options, xhr: target.xhr },
        birth: { host: this.#host, isPrimed: claim.isForPlaying },
      });
    } catch (error) {
      queueMicrotask(() => claim.failed(errorText(error)));
      return undefined;
    }
    interceptControls(sound);
    this.#byName.set(name, sound);
    this.#bySound.set(sound, { name, claims: new Set([claim]) });
    return sound;
  }

  leave(sound: Sound, claim: Claim): void {
    const claims = this.#bySound.get(sound)?.claims;
    if (!claims?.delete(claim)) return;
    this.#prime(sound);
    // A play that supersedes another may be about to ask for the same URL.
    queueMicrotask(() => {
      if (!claims.size && this.#forget(sound)) coreOf(sound).destroy();
    });
  }

  /** Tells each request that waits for this sound. Returns false if it is no attempt. */
  settle(sound: Sound, error?: string): boolean {
    const claims = this.#forget(sound);
    if (!claims) return false;
    const core = coreOf(sound);
    core.isPrimed = false;
    if (error !== undefined || !claims.size) queueMicrotask(() => core.destroy());
    for (const claim of claims)
      guarded(() => (error === undefined ? claim.ready(sound) : claim.failed(error, sound)));
    return true;
  }

  #forget(sound: Sound): Set<Claim> | undefined {
    const attempt = this.#bySound.get(sound);
    this.#bySound.delete(sound);
    if (attempt) this.#byName.delete(attempt.name);
    return attempt?.claims;
  }

  #prime(sound: Sound): void {
    const core = coreOf(sound);
    const isPrimed = [...this.#bySound.get(sound)!.claims].some(({ isForPlaying }) => isForPlaying);
    if (isPrimed === core.isPrimed) return;
    core.isPrimed = isPrimed;
    if (!isPrimed) core.set({ isBlocked: false });
    core.player?.prime();
  }
}
