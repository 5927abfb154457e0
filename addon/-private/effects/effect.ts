import { ignore } from '../async';
import { guarded } from '../emitter';
import { errorText } from '../formats/error-text';
import { resolveIdentifier, type Identifier } from '../formats/identifier';
import { absoluteUrl } from '../formats/url-key';
import { LoadError } from '../loading/failure';
import { baseUrl, testing } from '../platform';
import { Cell } from '../signal';
import type { Failure, XhrOptions } from '../types';
import type { Clip } from './clip';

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
  readonly isPlaying = new Cell(false);
  readonly #life = new AbortController();
  readonly #overlaps: boolean;
  readonly #voices = new Set<{ stop?: () => void }>();
  #clip: Clip | undefined;
  isMuted = false;

  constructor(name: string, identifier: Identifier, { overlap = false, xhr }: RegisterOptions) {
    this.#overlaps = overlap;
    this.loaded = this.#load(name, identifier, xhr);
  }

  play({ loop = false, onEnded }: EffectOptions): void {
    if (!this.#overlaps) this.stop();
    const voice: { stop?: () => void } = {};
    const end = (): void => {
      this.#voices.delete(voice);
      this.isPlaying.value = this.#voices.size > 0;
    };
    const begin = (): void => {
      if (!this.#clip || !this.#voices.has(voice)) return;
      this.isPlaying.value = true;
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
    this.isPlaying.value = false;
  }

  mute(isMuted: boolean): void {
    this.isMuted = isMuted;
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
    const loadClip = testing.loadClip ?? (await import('./howler-clip')).loadClip;
    for (const url of addresses.map((address) => absoluteUrl(address.url, baseUrl()))) {
      try {
        this.#clip = await loadClip(url, signal, xhr);
        return this.#clip.mute(this.isMuted);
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
