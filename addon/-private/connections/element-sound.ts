import { warn } from '@ember/debug';
import BaseSound from '../../stereo-connections/base';
import { environment } from '../engine/environment';
import type { OpenSource } from '../engine/source';
import { isHls } from '../formats/mime-types';
import { clamp, toNumber } from '../formats/numbers';
import type { Capabilities } from '../track/capabilities';
import type { Levels } from '../track/connection';
import { makeGettersObservable } from '../utils/tracking';
import { PlayerLink } from './player-link';

const OPAQUE =
  'Web Audio hears only silence from this audioElement, since its audio is from another origin. Set `crossOrigin: true`, in the config or as an option.';
/** The element pools of the services that have warned. Each warns once. */
const warned = new WeakSet<object>();

const links = new WeakMap<object, PlayerLink>();

/** Made on first use, since `setup` runs before any field exists and a test may stub it. */
function linkOf(sound: ElementSound): PlayerLink {
  if (!links.has(sound)) links.set(sound, new PlayerLink(sound, sound._openSource));
  return links.get(sound)!;
}

/** Whether a connection is one of those that play on an element of the addon's, or extends one. */
export const isBuiltIn = (connection: typeof BaseSound): boolean =>
  connection.prototype instanceof ElementSound;

/** Whether a plain `<audio>` element should be given that type in this browser. */
export function canElementPlay(type: string): boolean {
  // A recent Chrome claims HLS, and then fails on streams that hls.js plays.
  if (isHls(type) && !environment.playsHlsNatively) return false;
  // Chromium plays an AAC station, yet refuses the name that stations give it.
  return environment.canPlayType(type.replace(/^\s*audio\/aacp/i, 'audio/aac'));
}

/**
 * What the NativeAudio, HLS, Howler and Icecast connections share. They differ only in how audio
 * gets into the element, and all deal with faults in the audio itself:
 *
 * - At a damaged spot or a change of sample rate, a file goes on half a second later. The step
 *   doubles while it still fails, up to about 30 s in all.
 * - A file that stops just short of its stated length has ended. That is within 5% of the length,
 *   but at least 3 s and at most 15 s.
 * - A file that drops, and whose host serves no ranges, is given up unless the browser can read up
 *   to its place again. It is not started over, and a mirror without ranges is passed over.
 * - A station that fails at the same point of each connection is given up. An intro at another
 *   sample rate does this.
 * - A saved place that is past the end starts at 0, and one that has left a live playlist at the
 *   live edge.
 *
 * Ten elements at most hold audio, and four sockets a host stay open, beyond those of loads in
 * flight. The sound that was used longest ago is released first. It keeps its identity, position
 * and metadata, and loads again when it is played. Destroying the app releases everything.
 */
export abstract class ElementSound extends BaseSound {
  /** @internal */
  static override _fetchesByContext = true;

  /** @internal */
  abstract get _openSource(): OpenSource;

  /** `true` for live audio that has a window, `false` if it cannot seek, or else `undefined`. */
  override get _measuredSeekable(): boolean | undefined {
    if (!this.isReady) return undefined;
    const { window, isSeekable } = linkOf(this);
    return window || !isSeekable ? !!window : undefined;
  }

  /** @internal */
  get _capabilities(): Capabilities {
    return linkOf(this).capabilities;
  }

  /** @internal */
  get _backend(): object | undefined {
    return linkOf(this).player.source?.backend;
  }

  /**
   * The positions between which it can seek, in milliseconds. For a station, that is its window.
   */
  override get seekableRange(): readonly [start: number, end: number] | undefined {
    return (this.isSeekable ? linkOf(this).window : undefined) ?? super.seekableRange;
  }

  /** How many milliseconds a seekable station is behind its live edge, right to half a second. */
  override get behindLive(): number | undefined {
    return linkOf(this).behindLive;
  }

  /** The date of the audio being heard, for HLS that has program dates. */
  override get currentTime(): Date | undefined {
    const { epoch } = linkOf(this);
    return super.currentTime ?? (epoch === undefined ? epoch : new Date(epoch + this.position));
  }

  override set currentTime(currentTime: Date | undefined) {
    super.currentTime = currentTime;
  }

  /**
   * Its element at this moment. Do not keep it, since a reconnect changes it. A development build
   * warns once if its audio is from another origin, and the sound lacks `crossOrigin`.
   */
  override get audioElement(): HTMLAudioElement | undefined {
    const { player, pool, wantsCors } = linkOf(this);
    if (!warned.has(pool) && !wantsCors && player.pipeline?.isOpaque) {
      warned.add(pool);
      warn(OPAQUE, false, { id: 'ember-stereo.cross-origin' });
    }
    return super.audioElement;
  }

  override set audioElement(element: HTMLAudioElement | undefined) {
    super.audioElement = element;
  }

  /** Starts loading its URL. */
  override setup(): void {
    linkOf(this).load();
  }

  /** Starts or resumes the audio, and loads it again if its element was released. */
  override play(_options?: { position?: number | string }): void | Promise<void> {
    linkOf(this).play();
  }

  /** Pauses the audio. A station stops downloading, unless an option keeps it open. */
  override pause(): void {
    linkOf(this).pause();
  }

  /** Stops the audio. Only a plain file that is seekable keeps its element. */
  override stop(): void {
    linkOf(this).stop();
  }

  /** Returns a station that was rewound to its live edge. */
  override goLive(): void {
    linkOf(this).goLive();
  }

  /** Releases its elements, sockets and timers. */
  override teardown(): void {
    linkOf(this).destroy();
  }

  /** Sets the element's volume, from 0 to 100. */
  override _setVolume(volume: number): void {
    linkOf(this).player.deck.setLevels({ volume: clamp(toNumber(volume) ?? 100, 0, 100) });
  }

  /** @internal */
  _setLevels({ volume, gain }: Levels): void {
    linkOf(this).player.deck.setLevels({ gain });
    this._setVolume(volume);
  }

  /** Sets the speed. A station at its live edge stays at 1×. */
  override _setPlaybackSpeed(speed: number): void {
    linkOf(this).player.deck.setLevels({ speed });
  }

  /** The measured length in milliseconds, which is `Infinity` for a plain stream. */
  override _audioDuration(): number {
    return linkOf(this).player.info.duration;
  }

  /** The element's position, in milliseconds. */
  override _currentPosition(): number {
    return linkOf(this).player.position;
  }

  /** Seeks to that many milliseconds, and returns the new position. */
  override _setPosition(position: number): number {
    return linkOf(this).seek(position);
  }
}

makeGettersObservable(ElementSound.prototype);
