import type BaseSound from '../../stereo-connections/base';
import { ElementPool } from '../engine/element-pool';
import { isEqual } from '../engine/media-info';
import { Player, type PlayerDelegate } from '../engine/player';
import type { MediaInfo, PlayerEvent } from '../engine/player-types';
import { readableElement } from '../engine/read-access';
import { RetryPolicy } from '../engine/retry';
import type { OpenSource } from '../engine/source';
import { BOTH, type SpeechSettings } from '../engine/speech/types';
import type { ResolveReason, SourceOptions } from '../engine/types';
import type { FailureReason } from '../formats/failure-reason';
import { adapterOf, type Adapter } from '../track/adapter';
import type { Capabilities, Media, Preloading } from '../track/capabilities';
import { trackOf } from '../track/track';
import { batch } from '../utils/emitter';
import { tracked } from '../utils/tracking';

const COPIED = ['nowPlaying', 'id3TagMetadata', 'startTime', 'endTime'] as const;

/** Sends a built-in connection's commands to its player, and passes the events back. */
export class PlayerLink implements PlayerDelegate, Media, Preloading {
  @tracked window: MediaInfo['window'];
  @tracked behindLive: number | undefined;
  @tracked epoch: number | undefined;
  @tracked isSeekable = true;
  @tracked isBuffering = false;
  @tracked speechSupport = BOTH;

  readonly pool: ElementPool;
  readonly openSource: OpenSource;
  readonly player: Player;
  readonly capabilities: Capabilities;
  readonly #sound: BaseSound;
  readonly #adapter: Adapter;
  #applied: Partial<MediaInfo> = {};

  #mode: 'unused' | 'loaded' | 'primed' = 'unused';

  constructor(sound: BaseSound, openSource: OpenSource) {
    this.#sound = sound;
    this.#adapter = adapterOf(sound);
    this.openSource = openSource;
    this.pool = this.#adapter.context?.pool ?? new ElementPool();
    const player = (this.player = new Player(this, sound.isReady ? 0 : this.#adapter.position));
    this.capabilities = {
      media: this,
      preloading: this,
      timeShift: player,
      reconnection: player,
      gapless: player,
    };
  }

  get url(): string {
    return this.#adapter.context?.copyUrl ?? this.#adapter.address;
  }

  get isResolved(): boolean {
    return !!this.#adapter.context?.resolved;
  }

  get mimeType(): string | undefined {
    return this.#sound.mimeType;
  }

  get options(): SourceOptions {
    return this.#sound.options;
  }

  get retry(): RetryPolicy {
    return this.#adapter.context?.retry ?? new RetryPolicy();
  }

  get speech(): SpeechSettings | undefined {
    return this.#adapter.context?.speech;
  }

  get wantsCors(): boolean {
    return !!(this.options.crossOrigin ?? this.#adapter.context?.crossOrigin);
  }

  get isCurrent(): boolean {
    return !!this.#adapter.context?.isCurrent(this.#sound);
  }

  get hasResponded(): boolean {
    return this.player.hasResponded;
  }

  get element(): HTMLAudioElement | undefined {
    return this.player.info.element;
  }

  get isLive(): boolean {
    return this.player.info.isLive;
  }

  get isTrimming(): boolean {
    return !!this.player.pipeline?.isTrimming;
  }

  get canOverlap(): boolean {
    return !this.isLive && !this.pool.isSingle;
  }

  renew(reason: ResolveReason): boolean | Promise<boolean> {
    return this.#adapter.context?.renew(this.#sound, reason) ?? false;
  }

  readableElement(): HTMLAudioElement | undefined {
    return readableElement(this.player);
  }

  load(): void {
    this.#mode = 'loaded';
    if (this.#adapter.context?.isPrimed?.()) this.prime(true);
    else this.player.load();
  }

  preload(): void {
    if (this.#mode !== 'unused') this.player.load();
  }

  prime(isPrimed: boolean): void {
    if (this.#mode !== (isPrimed ? 'loaded' : 'primed')) return;
    this.#mode = isPrimed ? 'primed' : 'loaded';
    if (isPrimed) this.player.play();
    else this.player.pause();
  }

  play(): void {
    this.#mode = 'loaded';
    this.player.play();
  }

  pause(): void {
    this.#mode = 'loaded';
    this.player.pause();
    this.#adapter.trigger('pause-confirmed');
  }

  stop(): void {
    this.pause();
    if (this.#sound.isReady) this.player.stop();
  }

  seek(position: number): number {
    const { duration, isLive } = this.player.info;
    if (isLive || !duration || position < duration) return this.player.seek(position);
    // Not every source can seek to its very end.
    this.player.pause();
    this.player.seek(0);
    this.#end();
    return 0;
  }

  goLive(): void {
    this.player.goLive();
    this.#adapter.trigger('time-updated');
  }

  destroy(): void {
    this.player.destroy();
    this.#sound.audioElement = undefined;
  }

  notify(event: PlayerEvent, reason?: FailureReason): void {
    batch(() => this.#onPlayerEvent(event, reason));
  }

  #onPlayerEvent(event: PlayerEvent, reason?: FailureReason): void {
    const adapter = this.#adapter;
    switch (event) {
      case 'info-changed':
        return this.#applyInfo(this.player.info);
      case 'audio-ready':
        this.#applyInfo(this.player.info, true);
        if (this.#sound.isReady) return;
        adapter.trigger(event);
        return adapter.trigger('audio-loaded');
      case 'audio-load-error':
        return adapter.trigger(event, reason);
      case 'audio-blocked':
        if (this.#mode === 'primed') this.#mode = 'loaded';
        return adapter.trigger(event, 'The browser wants a gesture first');
    }
    // A primed player fires no playback events. If it wins, its track calls `play` again.
    if (this.#mode === 'primed') return;
    if (event === 'audio-ended') return this.#end();
    const isRepeat = event === 'audio-played' && trackOf(this.#sound)!.activity.name === 'playing';
    if (!isRepeat) adapter.trigger(event);
  }

  #end(): void {
    if (trackOf(this.#sound)!.isPlaying) this.#adapter.trigger('audio-paused');
    this.#adapter.trigger('audio-ended');
  }

  #applyInfo(info: MediaInfo, isReady = this.#sound.isReady): void {
    const [sound, before] = [this.#sound, this.#applied];
    sound.audioElement = info.element;
    if (!isReady) return;
    this.#applied = info;

    for (const name of COPIED.filter((one) => !isEqual(info[one], before[one])))
      Object.assign(sound, { [name]: info[name] });
    sound.id3TagMetadata ??= {};
    if (!isEqual(info.window, this.window)) this.window = info.window;
    this.behindLive = info.behindLive;
    this.epoch = info.epoch;
    this.isSeekable = info.isSeekable;
    this.isBuffering = !!info.isBuffering;
    this.speechSupport = info.speechSupport;
    // A subclass may have a getter of its own, with no setter.
    if (info.isLive !== before.isLive) Reflect.set(sound, 'isStream', info.isLive);
    this.#triggerChanges(info, before);
    if (this.isBuffering !== !!before.isBuffering) this.#adapter.trigger('buffering-changed');
  }

  #triggerChanges(info: MediaInfo, before: Partial<MediaInfo>): void {
    const sound = this.#sound;
    const { duration, percentLoaded, nowPlaying, id3TagMetadata } = info;
    if (duration !== before.duration) sound.trigger('audio-duration-changed', { duration });
    if (percentLoaded !== (before.percentLoaded ?? 0))
      sound.trigger('audio-loading', { percentLoaded });
    if (!isEqual(nowPlaying, before.nowPlaying)) {
      sound.trigger('audio-metadata-changed', { old: before.nowPlaying, new: nowPlaying });
    } else if (!nowPlaying && id3TagMetadata?.title !== before.id3TagMetadata?.title) {
      sound.trigger('audio-metadata-changed', { old: before.id3TagMetadata, new: id3TagMetadata });
    }
  }
}
