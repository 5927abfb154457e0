import { environment } from '../../engine/environment';
import { CodedError, type FailureCode } from '../../formats/failure-reason';
import { isHls } from '../../formats/mime-types';
import type { Levels } from '../../track/connection';
import { childController, ignore, nextMicrotask, onAbort } from '../../utils/async';
import { DeviceVolume } from './device-volume';
import { Receiver, type CastMedia, type ReceiverStatus } from './receiver';
import { findSegmentFormat } from './segment-format';

const MEDIA_CHANNEL = 'urn:x-cast:com.google.cast.media';
/** Milliseconds to wait for a command's reply before status reports count again. */
const REPLY_TIMEOUT = 3000;

const STATES: Record<string, ReceiverStatus['state'] | undefined> = {
  BUFFERING: 'buffering',
  PLAYING: 'playing',
  PAUSED: 'paused',
};

type MediaCommand = (media: chrome.cast.media.Media, done: () => void, failed: () => void) => void;

function loadRequestFor(media: CastMedia): chrome.cast.media.LoadRequest {
  const { GenericMediaMetadata, LoadRequest, MediaInfo, StreamType } = chrome.cast.media;
  const info = new MediaInfo(media.url, media.type);
  info.streamType = media.isStream ? StreamType.LIVE : StreamType.BUFFERED;
  info.metadata = Object.assign(new GenericMediaMetadata(), {
    title: media.title,
    subtitle: media.artist,
  });
  // A page that rejoins the cast finds the name here.
  if (media.name) info.customData = { name: media.name };
  const request = new LoadRequest(info);
  request.autoplay = media.autoplay;
  if (media.start !== undefined) request.currentTime = media.start / 1000;
  return request;
}

function statusOf(player: cast.framework.RemotePlayer): ReceiverStatus {
  const { mediaInfo, playerState, duration, currentTime } = player;
  const { title, subtitle } = (mediaInfo?.metadata ?? {}) as Record<string, unknown>;
  const { name } = Object(mediaInfo?.customData) as { name?: unknown };
  return {
    state: (mediaInfo && STATES[playerState ?? '']) ?? 'idle',
    url: mediaInfo?.contentId,
    name: typeof name === 'string' ? name : undefined,
    duration: duration > 0 ? duration * 1000 : undefined,
    position: currentTime * 1000,
    metadata: { ...(!!title && { title }), ...(!!subtitle && { artist: subtitle }) },
  };
}

/** The SDK's other codes do not say why a load failed. */
const FAILURE_CODES: Partial<Record<string, FailureCode>> = {
  timeout: 'timeout',
  channel_error: 'unreachable',
  receiver_unavailable: 'unreachable',
};

/** The SDK rejects with a bare code, or with an object that has one. */
function loadError(reason: unknown): Error {
  const { code, message } = Object(reason) as { code?: string; message?: string };
  const sdkCode = code ?? String(reason);
  return new CodedError({
    error: `The receiver could not load it: ${message ?? sdkCode}`,
    code: FAILURE_CODES[sdkCode] ?? 'unknown',
  });
}

export class SessionReceiver extends Receiver {
  readonly connectionKey = 'Chromecast';
  readonly #session: cast.framework.CastSession;
  readonly #device: DeviceVolume;
  readonly #player = new cast.framework.RemotePlayer();
  readonly #pendingCommands = new Set<AbortController>();
  #hasUpdate = false;
  #isEnding = false;
  #onStatus = ignore;
  #gain = 1;
  /** A speed lasts only as long as the media session that it was sent to. */
  #speed: { mediaSessionId: number; playbackRate: number } | undefined;
  #messages = 0;

  constructor(session: cast.framework.CastSession) {
    super();
    this.#session = session;
    this.#device = new DeviceVolume(session);
    const { RemotePlayerController, RemotePlayerEventType } = cast.framework;
    const controller = new RemotePlayerController(this.#player);
    // The SDK fires an event for each field of a report, so read after the last one.
    const onEvent = (): void => {
      this.#hasUpdate = true;
      nextMicrotask(() => this.#read());
    };
    controller.addEventListener(RemotePlayerEventType.ANY_CHANGE, onEvent);
    onAbort(this.signal, () =>
      controller.removeEventListener(RemotePlayerEventType.ANY_CHANGE, onEvent),
    );
    this.status = statusOf(this.#player);
  }

  /** A receiver goes idle as its session ends, which must not count as a pause. */
  expectEnd(): void {
    this.#isEnding = true;
  }

  play(): Promise<void> {
    this.#command((media, ...callbacks) =>
      media.play(new chrome.cast.media.PlayRequest(), ...callbacks),
    );
    this.status = { ...this.status, state: 'buffering' };
    return Promise.resolve();
  }

  pause(): void {
    this.#command((media, ...callbacks) =>
      media.pause(new chrome.cast.media.PauseRequest(), ...callbacks),
    );
    this.status = { ...this.status, state: 'paused' };
  }

  stop(): void {
    this.#command((media, ...callbacks) =>
      media.stop(new chrome.cast.media.StopRequest(), ...callbacks),
    );
    this.status = { state: 'idle' };
  }

  seek(position: number): void {
    const request = new chrome.cast.media.SeekRequest();
    request.currentTime = position / 1000;
    this.#command((media, ...callbacks) => media.seek(request, ...callbacks));
  }

  setLevels({ volume, chosenVolume, gain }: Levels): void {
    this.#device.set(volume, chosenVolume);
    const media = this.#session.getMediaSession();
    if (!media || gain === this.#gain) return;
    this.#gain = gain;
    // This is the stream's own volume, which leaves the device's as it is.
    const request = new chrome.cast.media.VolumeRequest(new chrome.cast.Volume(gain));
    media.setVolume(request, ignore, ignore);
  }

  /** The sender SDK has no call for this. */
  setSpeed(playbackRate: number): void {
    const media = this.#session.getMediaSession();
    if (!media) return;
    const { mediaSessionId } = media;
    const sent = this.#speed;
    if (sent?.mediaSessionId === mediaSessionId && sent.playbackRate === playbackRate) return;
    this.#speed = { mediaSessionId, playbackRate };
    const requestId = ++this.#messages;
    const message = { type: 'SET_PLAYBACK_RATE', playbackRate, mediaSessionId, requestId };
    this.#session.sendMessage(MEDIA_CHANNEL, message).catch(ignore);
  }

  protected async send(media: CastMedia, signal: AbortSignal): Promise<void> {
    const request = loadRequestFor(media);
    // The default receiver takes segments for MPEG-TS video unless it is told otherwise.
    if (isHls(media.type))
      Object.assign(request.media, {
        hlsSegmentFormat: await findSegmentFormat(media.url, signal),
      });
    if (signal.aborted) return;
    const code = await this.#session.loadMedia(request).catch((reason: unknown) => {
      throw loadError(reason);
    });
    if (code) throw loadError(code);
    if (!signal.aborted) await this.#untilLoaded(media.url, signal);
  }

  /** A load is accepted before the receiver has read any of the audio. */
  #untilLoaded(expected: string, signal: AbortSignal): Promise<void> {
    return new Promise((resolve, reject) => {
      this.#onStatus = () => {
        const { url, state, duration } = this.status;
        const reason = this.#session.getMediaSession()?.idleReason;
        const isKnown = state === 'playing' || state === 'paused' || !!duration;
        if (url === expected && state !== 'idle' && isKnown) resolve();
        else if (reason === chrome.cast.media.IdleReason.ERROR) reject(loadError(reason));
      };
      onAbort(signal, () => (this.#onStatus = ignore));
      this.#onStatus();
    });
  }

  /** A report sent before the command arrived would undo it, so hold reports until the reply. */
  #command(send: MediaCommand): void {
    const media = this.#session.getMediaSession();
    if (!media) return;
    const wait = childController(this.signal);
    const done = (): void => {
      wait.abort();
      this.#pendingCommands.delete(wait);
      nextMicrotask(() => this.#read());
    };
    const failed = (): void => {
      this.#hasUpdate = true;
      done();
    };
    this.#pendingCommands.add(wait);
    environment.setTimer(REPLY_TIMEOUT, wait.signal, failed);
    send(media, done, failed);
  }

  #read(): void {
    const isGone = this.#isEnding || !this.#player.isConnected;
    if (!this.#hasUpdate || this.#pendingCommands.size || isGone) return;
    this.#hasUpdate = false;
    this.report(statusOf(this.#player));
    this.#onStatus();
  }
}
