import { ignore } from '../utils/async';
import { guarded } from '../emitter';
import { errorText } from '../formats/error-text';
import { resolveIdentifier, type Identifier } from '../formats/identifier';
import { absoluteUrl } from '../formats/url-key';
import { LoadError } from '../loading/failure';
import { baseUrl, testing } from '../platform';
import type { Signal } from '../signal';
import type { Failure, XhrOptions } from '../types';
import type { Clip } from './clip';
import { loadClip } from './howler-clip';

export interface RegisterOptions {
  /** A second play sounds over the first, and does not restart it. */
  overlap?: boolean;
  xhr?: XhrOptions;
}

export interface EffectOptions {
  loop?: boolean;
  /** Called when the sound has run to its end: not when it is stopped, and never for a loop. */
  onEnded?: () => unknown;
}

/** One named effect, and its voices. */
export class Effect {
  readonly loaded: Promise<void>;
  readonly #changes: Signal;
  readonly #life = new AbortController();
  readonly #overlaps: boolean;
  readonly #voices = new Set<{ stop?: () => void }>();
  #clip: Clip | undefined;
  #isMuted = false;

  constructor(
    name: string,
    identifier: Identifier,
    { overlap = false, xhr }: RegisterOptions,
    changes: Signal,
  ) {
    this.#changes = changes;
    this.#overlaps = overlap;
    this.loaded = this.#load(name, identifier, xhr);
  }

  get isPlaying(): boolean {
    return !!this.#clip && this.#voices.size > 0;
  }

  /** Takes the place of the effect that had its name, if any, and keeps that one's mute. */
  replace(other: Effect | undefined, isMuted: boolean): void {
    this.mute(other ? other.#isMuted : isMuted);
    other?.destroy();
  }

  play({ loop = false, onEnded }: EffectOptions): void {
    if (!this.#overlaps) this.stop();
    const voice: { stop?: () => void } = {};
    const end = (): void => {
      this.#voices.delete(voice);
      this.#changes.notify();
    };
    const begin = (): void => {
      if (!this.#clip || !this.#voices.has(voice)) return;
      this.#changes.notify();
      voice.stop = this.#clip.start(loop, () => {
        end();
        if (onEnded) guarded(onEnded);
      });
    };
    this.#voices.add(voice);
    if (this.#clip) begin();
    else this.loaded.then(begin, end);
  }

  stop(): void {
    this.#voices.forEach(({ stop }) => stop?.());
    this.#voices.clear();
    this.#changes.notify();
  }

  mute(isMuted: boolean): void {
    this.#isMuted = isMuted;
    this.#clip?.mute(isMuted);
  }

  destroy(): void {
    this.stop();
    this.#life.abort();
  }

  async #load(name: string, identifier: Identifier, xhr: XhrOptions | undefined): Promise<void> {
    const { signal } = this.#life;
    const failures: Failure[] = [];
    const addresses = await resolveIdentifier(identifier, ignore);

    for (const url of addresses.map((address) => absoluteUrl(address.url, baseUrl()))) {
      try {
        this.#clip = await (testing.loadClip ?? loadClip)(url, signal, xhr);
        return this.#clip.mute(this.#isMuted);
      } catch (error) {
        if (signal.aborted) return;
        failures.push({ url, error: errorText(error), connectionKey: 'Howler' });
      }
    }
    throw new LoadError(
      `The effect "${name}" could not be loaded: ${failures[0]!.error}`,
      failures,
    );
  }
}
