import type BaseSound from '../../../stereo-connections/base';
import type { Core } from '../../core';
import { environment } from '../../engine/environment';
import type { Identifier } from '../../formats/identifier';
import type { Track } from '../../track/track';
import type { MediaSessionActions } from '../../types';
import { onAbort } from '../../utils/async';
import { untracked } from '../../utils/tracking';
import { showMetadata } from './metadata';
import { OwnActions } from './own-actions';

export interface Neighbours {
  readonly hasNext: boolean;
  readonly hasPrevious: boolean;
  next(): unknown;
  back(): unknown;
}

type Collaborators = Pick<
  Core,
  'api' | 'cache' | 'events' | 'mixer' | 'playback' | 'selector' | 'service' | 'settings'
>;

const SKIP = 15_000;
/** The lock screen extrapolates the position. Correct it when it drifts by this many ms. */
const MAX_DRIFT = 1000;

const CHANGES = ['current-changed', 'speed-changed', 'queue-changed'] as const;
/** Followed for the current track only: an update is slow, and would delay a start. */
const CHANGES_OF_A_TRACK = [
  'connection-changed',
  'status-changed',
  'loaded',
  'audio-metadata-changed',
  'audio-duration-changed',
  'audio-chapter-changed',
] as const;

/** A browser throws at an unknown action, and at an invalid position. */
function tolerate(action: () => void): void {
  try {
    action();
  } catch {
    // The lock screen goes without that part.
  }
}

/** Seek handlers get milliseconds. The others get the browser's details. */
function argumentFor(name: string, details: MediaSessionActionDetails): unknown {
  if (name === 'seekto') return details.seekTime! * 1000;
  return name.startsWith('seek') ? (details?.seekOffset ?? 0) * 1000 || SKIP : details;
}

/** Shows the current track through the Media Session API, and handles its actions. */
export class LockScreen {
  readonly #core: Collaborators;
  readonly #queue: Neighbours;
  readonly #ownActions: OwnActions;
  #offeredFor: unknown[] = [];
  #isShown = false;
  #clock = { position: 0, at: 0, rate: 0 };

  constructor(core: Collaborators, queue: Neighbours) {
    const { events, playback, settings } = (this.#core = core);
    this.#queue = queue;
    this.#ownActions = new OwnActions(core);
    for (const name of CHANGES) events.on(name, () => this.#update());
    for (const name of CHANGES_OF_A_TRACK) {
      events.on(name, ({ track }) => {
        if (track === playback.current) this.#update();
      });
    }
    events.on('audio-position-changed', ({ track, position }) => {
      const clock = this.#clock;
      const shown = clock.position + (environment.now() - clock.at) * clock.rate;
      if (track === playback.current && Math.abs(shown - position) > MAX_DRIFT) this.#update();
    });
    events.on('configured', () => {
      const { audioSession } = (globalThis.navigator ?? {}) as { audioSession?: { type: string } };
      if (audioSession && settings.config.audioSession)
        audioSession.type = settings.config.audioSession;
    });
    onAbort(settings.lifetime, () => this.#update());
  }

  /** Without `actions`, the sound gets the default handlers back. */
  setActions(identifier: Identifier, actions?: MediaSessionActions): void {
    untracked(() => this.#ownActions.set(identifier, actions));
    this.#offeredFor = [];
    this.#update();
  }

  #update(): void {
    untracked(() => {
      const track = this.#track;
      if (!track && !this.#isShown) return;
      this.#isShown = !!track;
      navigator.mediaSession.playbackState = !track
        ? 'none'
        : track.isPlaying
          ? 'playing'
          : 'paused';
      tolerate(() => navigator.mediaSession.setPositionState(track && this.#timelineOf(track)));
      this.#showMetadata(track);
      this.#offerActions(track);
    });
  }

  get #track(): Track | undefined {
    const { playback, settings } = this.#core;
    const isOn =
      environment.isBrowser && !!navigator.mediaSession && settings.config.mediaSession !== false;
    return isOn && !settings.lifetime.aborted ? playback.current : undefined;
  }

  #showMetadata(track: Track | undefined): void {
    const song = (track?.adapter?.sound as BaseSound | undefined)?.nowPlaying;
    if (track) showMetadata(track, song, this.#core.api.keepsLockScreenMetadata);
    else navigator.mediaSession.metadata = null;
  }

  #timelineOf(track: Track): MediaPositionState | undefined {
    const sound = track.adapter?.sound;
    const playbackRate = sound?.isLive ? 1 : this.#core.mixer.rateOf(track);
    const { position, isPlaying } = track;
    this.#clock = { position, at: environment.now(), rate: isPlaying ? playbackRate : 0 };
    const duration = sound && !sound.isLive ? sound.duration / 1000 : 0;
    return duration
      ? { duration, position: Math.min(position / 1000, duration), playbackRate }
      : undefined;
  }

  #offerActions(track: Track | undefined): void {
    const own = track && this.#ownActions.of(track);
    const sound = track?.adapter?.sound;
    const basis = [
      track,
      sound,
      sound?.isSeekable,
      own,
      this.#queue.hasNext,
      this.#queue.hasPrevious,
    ];
    // Skip if nothing changed: each handler is a message to the browser.
    if (basis.every((part, n) => part === this.#offeredFor[n])) return;
    this.#offeredFor = basis;
    for (const [name, builtIn] of Object.entries(this.#builtInActions(track))) {
      const chosen = own?.[name as keyof MediaSessionActions];
      const action = (chosen === undefined ? builtIn : chosen) as
        ((argument: unknown) => unknown) | false;
      const handler: MediaSessionActionHandler | null =
        track && action ? (details) => void action(argumentFor(name, details)) : null;
      tolerate(() => navigator.mediaSession.setActionHandler(name as MediaSessionAction, handler));
    }
  }

  #builtInActions(track: Track | undefined): Required<MediaSessionActions> {
    const queue = this.#queue;
    const { api, selector, service } = this.#core;
    const sound = api.view(track)!;
    const canSeek = !!track?.adapter?.sound.isSeekable;
    // iOS has room for one pair of buttons, and gives it to the skips if it has both.
    const canSkip = canSeek && !queue.hasNext && !queue.hasPrevious;
    return {
      play: () => selector.resume(),
      pause: () => service.pause(),
      // A headset or a car sends this unasked, and stopping a file would lose its place.
      stop: () => (track?.adapter?.sound.isLive ? service.stop() : service.pause()),
      seekbackward: canSkip && ((offset) => sound.rewind(offset)),
      seekforward: canSkip && ((offset) => sound.fastForward(offset)),
      seekto: canSeek && ((position) => (sound.position = position)),
      nexttrack: queue.hasNext && (() => queue.next()),
      previoustrack: queue.hasPrevious && (() => queue.back()),
    };
  }
}
