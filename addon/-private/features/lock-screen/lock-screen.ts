import type BaseSound from '../../../stereo-connections/base';
import { environment } from '../../engine/environment';
import type { Identifier } from '../../formats/identifier';
import type { Playback } from '../../playback/playback';
import type { Track } from '../../track/track';
import { ignore, onAbort } from '../../utils/async';
import { lazy } from '../../utils/lazy';
import { untracked } from '../../utils/tracking';
import type { MediaSessionActions, OwnActions } from './own-actions';

/** The tracks on either side of the current one. */
export interface Neighbours {
  readonly hasNext: boolean;
  readonly hasPrevious: boolean;
  next(): unknown;
  previous(): unknown;
}

type Host = Pick<
  Playback,
  'api' | 'cache' | 'callOff' | 'current' | 'lifetime' | 'on' | 'settings'
>;

const SKIP = 15_000;
/** The lock screen runs a clock of its own, which is set again when it is this far out. */
const MOST_DRIFT = 1000;

const CHANGES = [
  'current-changed',
  'connection-changed',
  'status-changed',
  'speed-changed',
  'loaded',
  'audio-metadata-changed',
  'audio-duration-changed',
  'audio-chapter-changed',
] as const;

const withRest = lazy(() => import('./on-demand'));

/** A browser throws at an action that it does not know, and at a position that it dislikes. */
function tolerate(action: () => void): void {
  try {
    action();
  } catch {
    // The lock screen goes without that part.
  }
}

/** The seeks are told in milliseconds, and the rest get the browser's details. */
function argumentFor(name: string, details: MediaSessionActionDetails): unknown {
  if (name === 'seekto') return details.seekTime! * 1000;
  return name.startsWith('seek') ? (details?.seekOffset ?? 0) * 1000 || SKIP : details;
}

/** Shows the current track on the lock screen, and lets that drive it. */
export class LockScreen {
  readonly #host: Host;
  readonly #queue: Neighbours;
  #ownActions: OwnActions | undefined;
  #offeredFor: unknown[] = [];
  #isShown = false;
  #clock = { position: 0, at: 0, rate: 0 };

  constructor(host: Host, queue: Neighbours) {
    this.#host = host;
    this.#queue = queue;
    for (const name of CHANGES) host.on(name, () => this.update());
    host.on('audio-position-changed', ({ track, position }) => {
      const clock = this.#clock;
      const shown = clock.position + (environment.now() - clock.at) * clock.rate;
      if (track === host.current && Math.abs(shown - position) > MOST_DRIFT) this.update();
    });
    // The words are fetched while the sound is.
    host.on(
      'requested',
      ({ options }) => Object.keys(options.metadata!).length && withRest(ignore),
    );
    onAbort(host.lifetime, () => this.update());
  }

  /** Without `actions`, the sound gets ours back. */
  setActions(identifier: Identifier, actions?: MediaSessionActions): void {
    withRest((part) => {
      const own = (this.#ownActions ??= new part.OwnActions(this.#host));
      untracked(() => own.set(identifier, actions));
      this.#offeredFor = [];
      this.update();
    });
  }

  update(): void {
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
      this.#showWords(track);
      this.#offerActions(track);
    });
  }

  get #track(): Track | undefined {
    const { lifetime, settings, current } = this.#host;
    return lifetime.aborted || settings.config.mediaSession === false ? undefined : current;
  }

  #showWords(track: Track | undefined): void {
    const { keepsLockScreenWords } = this.#host.api;
    const song = (): BaseSound['nowPlaying'] =>
      (track?.adapter?.sound as BaseSound | undefined)?.nowPlaying;
    if (track && (song() || track.text || Object.keys(track.metadata).length)) {
      withRest(
        (part) => track === this.#track && part.showWords(track, song(), keepsLockScreenWords),
      );
    } else if (!track || !keepsLockScreenWords) {
      navigator.mediaSession.metadata = null;
    }
  }

  #timelineOf(track: Track): MediaPositionState | undefined {
    const sound = track.adapter?.sound;
    const playbackRate = sound?.isLive ? 1 : this.#host.api.rateOf(track);
    const { position, isPlaying } = track;
    this.#clock = { position, at: environment.now(), rate: isPlaying ? playbackRate : 0 };
    const duration = sound && !sound.isLive ? sound.duration / 1000 : 0;
    return duration
      ? { duration, position: Math.min(position / 1000, duration), playbackRate }
      : undefined;
  }

  #offerActions(track: Track | undefined): void {
    const own = track && this.#ownActions?.of(track);
    const sound = track?.adapter?.sound;
    const basis = [
      track,
      sound,
      sound?.isSeekable,
      own,
      this.#queue.hasNext,
      this.#queue.hasPrevious,
    ];
    // Each handler is a message to the browser, and a start makes several updates.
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
    const sound = this.#host.api.view(track)!;
    const canSeek = !!track?.adapter?.sound.isSeekable;
    // iOS has room for one pair of buttons, and gives it to the skips if it has both.
    const canSkip = canSeek && !queue.hasNext && !queue.hasPrevious;
    const halting = (command: 'pause' | 'stop') => (): void => {
      this.#host.callOff();
      sound[command]();
    };
    return {
      play: () => sound.play(),
      pause: halting('pause'),
      stop: halting('stop'),
      seekbackward: canSkip && ((offset) => sound.rewind(offset)),
      seekforward: canSkip && ((offset) => sound.fastForward(offset)),
      seekto: canSeek && ((position) => (sound.position = position)),
      nexttrack: queue.hasNext && (() => queue.next()),
      previoustrack: queue.hasPrevious && (() => queue.previous()),
    };
  }
}
