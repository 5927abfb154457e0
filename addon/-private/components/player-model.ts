import { cached } from '@glimmer/tracking';
import type {
  Chapter,
  Cue,
  Identifier,
  LoadOptions,
  Metadata,
  Sound,
  SoundProxy,
  Stereo,
} from '../../index';
import { isDeclaredLive } from '../formats/declared-live';
import { startWithin } from '../formats/numbers';
import type { PlayerArgs } from './args';
import { PlayerText } from './player-text';
import type { Direction, PlayerState } from './types';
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
  readonly args: PlayerArgs;
  readonly words: Words;
  readonly subject: Subject | undefined;
}

const DEFAULT_SKIP = 15_000;
/** Milliseconds of delay that still count as live. HLS lags by up to a segment. */
const NEARLY_LIVE = 3000;
const NEARLY_LIVE_HLS = 12_000;

/** The state and commands that the parts of a player share. */
export class PlayerModel {
  readonly chapters = new PlayerText<Chapter>(this, 'chapters');
  readonly transcript = new PlayerText<Cue>(this, 'transcript');
  readonly #component: PlayerComponent;
  #prewarmed: string | undefined;

  constructor(component: PlayerComponent) {
    this.#component = component;
  }

  get stereo(): Stereo {
    return this.#component.stereo;
  }

  get args(): PlayerArgs {
    return this.#component.args;
  }

  get words(): Words {
    return this.#component.words;
  }

  get followsSelection(): boolean {
    return !this.args.queue && !('identifier' in this.args);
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

  @cached
  get isSelected(): boolean {
    const { selection } = this.stereo._core.selector;
    return !!selection && this.stereo.soundProxy(selection.identifier) === this.proxy;
  }

  /** Whether the service's speed and sleep timer are this sound's. */
  get ownsSettings(): boolean {
    return this.stereo.currentSound ? this.isCurrent : this.isSelected;
  }

  get isLive(): boolean {
    const { sound, options } = this;
    return sound ? sound.isStream || sound.isLive : isDeclaredLive(options);
  }

  /** The milliseconds behind live, unless they are too few to mention. */
  get behindLive(): number | undefined {
    const { behindLive = 0, connectionKey } = this.sound ?? {};
    const slack = connectionKey === 'Icecast' ? NEARLY_LIVE : NEARLY_LIVE_HLS;
    return behindLive > slack ? behindLive : undefined;
  }

  /** Where Play will start, shown instead of the sound's position. */
  @cached
  get startsAt(): number | undefined {
    if (this.isLive) return undefined;
    const { stereo, identifier, options, proxy } = this;
    const start =
      this.#component.subject?.startsAt ??
      (proxy.value ? undefined : stereo._unloaded.startOf(identifier, options));
    return start === undefined ? undefined : startWithin(start, this.duration);
  }

  get position(): number {
    return this.startsAt ?? this.proxy.value?.position ?? 0;
  }

  /** The length to show until the sound has its own. */
  get expectedDuration(): number | undefined {
    if (this.proxy.value) return undefined;
    return this.stereo._unloaded.durationOf(this.identifier, this.options);
  }

  get duration(): number | undefined {
    return this.proxy.value?.duration ?? this.expectedDuration;
  }

  /** A file of known length is seekable before it loads, as after a page reload. */
  get canSeekEarly(): boolean {
    const isAtRest = this.state === 'idle' || this.state === 'failed';
    return isAtRest && !this.isLive && !!this.expectedDuration;
  }

  /** Being offline is a failure only if it stopped a play, and only while it lasts. */
  get failure(): SoundProxy['failure'] {
    const { failure } = this.proxy;
    if (failure?.code !== 'offline') return failure;
    return failure.isOfPlay && !this.stereo._isOnline ? failure : undefined;
  }

  @cached
  get state(): PlayerState {
    const { sound, proxy } = this;
    if (proxy.isBlocked) return 'blocked';
    if (sound?.isReconnecting) return 'reconnecting';
    if (sound?.isPlaying) return 'playing';
    if (proxy.isLoading) return 'loading';
    if (this.failure) return 'failed';
    return proxy.value?.hasPlayed ? 'paused' : 'idle';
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
    if (!sound && !this.canSeekEarly) return;
    const ms = this.skipLength(direction);
    if (!sound || startsAt !== undefined)
      this.seek(this.position + (direction === 'back' ? -ms : ms));
    else if (direction === 'back') sound.rewind(ms);
    else sound.fastForward(ms);
  };

  /** Before the sound has loaded, this requests nothing. */
  seek = (to: number): void => {
    const { sound, stereo, identifier, options } = this;
    if (sound) sound.seek(to);
    else stereo._unloaded.seek(identifier, to, options);
  };

  goLive = (): void => {
    if (!this.sound?.isPlaying) this.toggle();
    if (this.isCurrent) this.stereo.goLive();
  };

  /** Fetches the code of the connection that a play would use. */
  prewarm = async (): Promise<void> => {
    const { stereo, identifier } = this;
    if (!identifier || this.sound) return;
    const [named] = [this.options.useConnections ?? []].flat();
    const first = named ?? stereo.connections.find((connection) => connection.canPlay(identifier));
    const key = typeof first === 'function' ? (first as { key?: string }).key : first;
    if (!key || key === this.#prewarmed) return;
    this.#prewarmed = key;
    try {
      await stereo.prewarmConnection(key);
    } catch {
      // A play fetches the code again, and reports its own failure.
    }
  };
}
