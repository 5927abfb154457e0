import { cached, tracked } from '@glimmer/tracking';
import { clamp, toNumber } from '../formats/numbers';
import type { Identifier, LoadOptions, Metadata, Sound, SoundProxy, Stereo } from '../../index';
import type { ControlArgs } from './args';
import type { Words } from './words';

/** What a player shows, and how to start it. */
export interface Subject {
  readonly identifier: Identifier;
  readonly options: LoadOptions;
  /** Where Play will start, if not at the sound's position. */
  readonly startsAt?: number;
  play(): unknown;
}

interface PlayerComponent {
  readonly stereo: Stereo;
  readonly args: ControlArgs;
  readonly words: Words;
  readonly subject: Subject | undefined;
}

export type PlayerState =
  'idle' | 'loading' | 'blocked' | 'playing' | 'reconnecting' | 'paused' | 'failed';

/** A seek made before the sound has loaded. */
interface EarlySeek {
  proxy: SoundProxy;
  /** The `position` option at the time of the seek. A different value cancels the seek. */
  overrides: LoadOptions['position'];
  position: number;
}

export type Direction = 'back' | 'forward';

const DEFAULT_SKIP = 15_000;

/** The state and commands that the parts of a player or a bar share. */
export class PlayerModel {
  @tracked private lastEarlySeek: EarlySeek | undefined;
  readonly #component: PlayerComponent;

  constructor(component: PlayerComponent) {
    this.#component = component;
  }

  get stereo(): Stereo {
    return this.#component.stereo;
  }

  get args(): ControlArgs {
    return this.#component.args;
  }

  get words(): Words {
    return this.#component.words;
  }

  get identifier(): Identifier {
    return this.#component.subject?.identifier;
  }

  get options(): LoadOptions {
    return this.#component.subject?.options ?? {};
  }

  @cached
  get proxy(): SoundProxy {
    return this.stereo.soundProxy(this.identifier);
  }

  get sound(): Sound | undefined {
    const sound = this.proxy.value;
    return sound?.isLoaded ? sound : undefined;
  }

  get metadata(): Metadata {
    return { ...this.options.metadata, ...this.stereo.metadataCache.find(this.identifier) };
  }

  get isCurrent(): boolean {
    return !!this.sound && this.sound === this.stereo.currentSound;
  }

  get isLive(): boolean {
    const { sound, options } = this;
    if (sound) return sound.isStream || sound.isLive;
    return !!(options.live ?? options.timeShift) || Number(options.duration) === Infinity;
  }

  /** Where Play will start, shown instead of the sound's position. */
  get startsAt(): number | undefined {
    if (this.isLive) return undefined;
    if (this.proxy.value) return this.#component.subject?.startsAt;
    const requested = this.#component.subject?.startsAt ?? toNumber(this.options.position);
    return this.#earlySeek?.position ?? requested ?? this.proxy.startFor(undefined, this.options);
  }

  /** The length to show until the sound has its own. */
  get expectedDuration(): number | undefined {
    if (this.proxy.value) return undefined;
    return toNumber(this.options.duration) ?? this.stereo.progressOf(this.identifier)?.duration;
  }

  /** A file of known length is seekable before it loads, as after a page reload. */
  get canSeekEarly(): boolean {
    return this.state === 'idle' && !this.isLive && !!this.expectedDuration;
  }

  get #earlySeek(): EarlySeek | undefined {
    const seek = this.lastEarlySeek;
    const { position } = this.options;
    const isOverruled = position !== undefined && position !== seek?.overrides;
    return seek?.proxy === this.proxy && !isOverruled ? seek : undefined;
  }

  get position(): number {
    return this.startsAt ?? this.sound?.position ?? 0;
  }

  @cached
  get state(): PlayerState {
    const { sound, proxy } = this;
    if (proxy.isBlocked) return 'blocked';
    if (sound?.isReconnecting) return 'reconnecting';
    if (sound?.isPlaying) return 'playing';
    if (proxy.isLoading) return 'loading';
    if (proxy.isErrored) return 'failed';
    return sound?.hasPlayed ? 'paused' : 'idle';
  }

  get cause(): string | undefined {
    return this.state === 'failed' ? (this.proxy.errorOf() ?? '') : undefined;
  }

  /** The text for a failure or a wait. */
  get status(): string | undefined {
    const { state, cause, words } = this;
    if (cause !== undefined) return words.failed(cause);
    const isWaiting = state === 'loading' || state === 'blocked' || state === 'reconnecting';
    return isWaiting ? words[state] : undefined;
  }

  /** In milliseconds. */
  skipLength(direction: Direction): number {
    const { skip, skipBack, skipForward } = this.args;
    const lengths = [direction === 'back' ? skipBack : skipForward, skip].map(Number);
    return lengths.find((ms) => ms > 0) ?? DEFAULT_SKIP;
  }

  /** Plays, pauses, or cancels a play that is still loading. */
  toggle = (): void => {
    const { proxy } = this;
    const isActive = proxy.value?.isPlaying || proxy.value?.isLoading;
    if (!proxy.isBlocked && (proxy.cancelPlay() || isActive)) proxy.value?.pause();
    else if (this.identifier) this.#component.subject?.play();
  };

  skip = (direction: Direction): void => {
    const { sound, startsAt } = this;
    const ms = this.skipLength(direction);
    const to = this.position + (direction === 'back' ? -ms : ms);
    if (!sound) this.seekEarly(to);
    else if (startsAt !== undefined) sound.seek(to);
    else if (direction === 'back') sound.rewind(ms);
    else sound.fastForward(ms);
  };

  /** Sends no request. The seek applies once anything loads the sound. */
  seekEarly = (to: number): void => {
    if (!this.canSeekEarly) return;
    const { proxy, options, expectedDuration = 0 } = this;
    const seek = { proxy, overrides: options.position, position: clamp(to, 0, expectedDuration) };
    this.lastEarlySeek = seek;
    proxy.afterLoad((sound) => {
      if (seek !== this.#earlySeek) return;
      this.lastEarlySeek = undefined;
      sound.seek(seek.position < expectedDuration ? seek.position : 0);
    });
  };

  goLive = (): void => {
    if (!this.sound?.isPlaying) this.toggle();
    if (this.isCurrent) this.stereo.goLive();
  };
}
