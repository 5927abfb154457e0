import type Stereo from '../../services/stereo';
import type { Queue } from './queue';

const SKIP = 15;

const textOf = (value: unknown): string =>
  typeof value === 'string' || typeof value === 'number' ? String(value) : '';

/** One URL, one image or a list of either. */
function artworkOf(value: unknown): MediaImage[] {
  return [value]
    .flat()
    .map((image) => (typeof image === 'string' ? { src: image } : (image as MediaImage)))
    .filter((image) => image?.src);
}

/** A browser throws at an action that it does not know, and at artwork or a position that it dislikes. */
function tolerate(action: () => void): void {
  try {
    action();
  } catch {
    // The lock screen goes without that part.
  }
}

/** Shows the current sound on the lock screen, and lets the lock screen drive it. */
export class LockScreen {
  readonly #stereo: Stereo;
  #shown = '';
  #anchor = { position: 0, at: 0 };
  #isInUse = false;
  queue: Queue | undefined;

  constructor(stereo: Stereo) {
    this.#stereo = stereo;
    const events = [
      'current-sound-changed',
      'audio-played',
      'audio-paused',
      'audio-ended',
      'audio-load-error',
      'audio-metadata-changed',
      'audio-duration-changed',
      'playback-speed-change',
    ] as const;
    for (const name of events) stereo.on(name, () => this.update());
    stereo.on('audio-position-changed', ({ position }) => {
      // The lock screen runs its own clock, and needs telling only when that has gone wrong.
      const elapsed = stereo.isPlaying
        ? (performance.now() - this.#anchor.at) * stereo.playbackSpeed
        : 0;
      if (stereo.isSeekable && Math.abs(this.#anchor.position + elapsed - position) > 1000)
        this.update();
    });
  }

  update(sound = this.#stereo.currentSound): void {
    if (!sound && !this.#isInUse) return;
    const stereo = this.#stereo;
    const session = navigator.mediaSession;
    this.#isInUse = !!sound;
    session.playbackState = !sound ? 'none' : sound.isPlaying ? 'playing' : 'paused';

    const { title, artist, album, artwork } = sound?.metadata ?? {};
    const song = sound?.nowPlaying;
    const words = song
      ? {
          title: song.title ?? '',
          artist: song.artist ?? textOf(artist),
          album: textOf(album ?? title),
        }
      : { title: textOf(title), artist: textOf(artist), album: textOf(album) };
    const details = { ...words, artwork: artworkOf(artwork) };
    const shown = sound ? JSON.stringify(details) : '';
    if (shown !== this.#shown) {
      this.#shown = shown;
      session.metadata = sound && new MediaMetadata(words);
      if (sound && details.artwork.length)
        tolerate(() => (session.metadata = new MediaMetadata(details)));
    }

    const canSeek = !!sound?.isSeekable;
    const position = sound?.position ?? 0;
    const duration = canSeek && !sound!.isStream ? sound!.duration : 0;
    this.#anchor = { position, at: performance.now() };
    const state = {
      duration: duration / 1000,
      position: Math.min(position, duration) / 1000,
      playbackRate: stereo.playbackSpeed,
    };
    tolerate(() => session.setPositionState(duration ? state : undefined));

    const { queue } = this;
    const actions: Record<string, MediaSessionActionHandler | false | undefined> = {
      play: () => stereo.currentSound?.play(),
      pause: () => stereo.pause(),
      stop: () => stereo.stop(),
      seekbackward: canSeek && (({ seekOffset }) => stereo.rewind((seekOffset ?? SKIP) * 1000)),
      seekforward: canSeek && (({ seekOffset }) => stereo.fastForward((seekOffset ?? SKIP) * 1000)),
      seekto: canSeek && (({ seekTime }) => (stereo.position = seekTime! * 1000)),
      nexttrack: queue?.hasNext && (() => void queue.next()),
      previoustrack: queue?.hasPrevious && (() => void queue.previous()),
    };
    for (const [name, handler] of Object.entries(actions)) {
      tolerate(() =>
        session.setActionHandler(name as MediaSessionAction, (sound && handler) || null),
      );
    }
  }
}
