import type { XhrOptions } from '../../engine/types';
import type { Identifier } from '../../formats/identifier';
import type { EffectOptions, RegisterOptions } from '../../types';
import { guarded } from '../../utils/emitter';
import type { Revision } from '../../utils/tracking';
import type { Clip } from './clip';
import { firstClip } from './first-clip';

export class Effect {
  readonly loaded: Promise<void>;
  readonly #changes: Revision;
  readonly #controller = new AbortController();
  readonly #overlaps: boolean;
  readonly #voices = new Set<{ stop?: () => void }>();
  #clip: Clip | undefined;
  #isMuted = false;

  constructor(
    name: string,
    identifier: Identifier,
    { overlap = false, xhr }: RegisterOptions,
    changes: Revision,
  ) {
    this.#changes = changes;
    this.#overlaps = overlap;
    this.loaded = this.#load(name, identifier, xhr);
  }

  get isPlaying(): boolean {
    return !!this.#clip && this.#voices.size > 0;
  }

  /** Replaces the effect of the same name, if any, and keeps its mute setting. */
  replace(other: Effect | undefined, isMuted: boolean): void {
    this.mute(other ? other.#isMuted : isMuted);
    other?.destroy();
  }

  play({ loop = false, onEnded }: EffectOptions): void {
    if (!this.#overlaps) this.stop();
    const voice: { stop?: () => void } = {};
    const end = (): void => {
      this.#voices.delete(voice);
      this.#changes.change();
    };
    const begin = (): void => {
      if (!this.#clip || !this.#voices.has(voice)) return;
      this.#changes.change();
      voice.stop = this.#clip.start(loop, (hasEnded) => {
        end();
        if (hasEnded && onEnded) guarded(onEnded);
      });
    };
    this.#voices.add(voice);
    if (this.#clip) begin();
    else this.loaded.then(begin, end);
  }

  stop(): void {
    this.#voices.forEach(({ stop }) => stop?.());
    this.#voices.clear();
    this.#changes.change();
  }

  mute(isMuted: boolean): void {
    this.#isMuted = isMuted;
    this.#clip?.mute(isMuted);
  }

  destroy(): void {
    this.stop();
    this.#controller.abort();
  }

  async #load(name: string, identifier: Identifier, xhr: XhrOptions | undefined): Promise<void> {
    this.#clip = await firstClip(name, identifier, this.#controller.signal, xhr);
    this.#clip?.mute(this.#isMuted);
  }
}
