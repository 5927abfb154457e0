import type Stereo from '../../services/stereo';
import { ignore, onAbort } from '../utils/async';
import { lazy } from '../lazy';
import type { StereoConfig } from '../types';
import type { Queue } from './queue';

const SKIP = 15;
const CHANGES = [
  'current-sound-changed',
  'audio-played',
  'audio-paused',
  'audio-load-error',
  'audio-metadata-changed',
  'audio-duration-changed',
  'playback-speed-change',
] as const;

const withWords = lazy(() => import('./lock-screen-words'));

/** A browser throws at an action that it does not know, and at artwork or a position that it dislikes. */
function tolerate(action: () => void): void {
  try {
    action();
  } catch {
    // The lock screen goes without that part.
  }
}

/** Shows the current sound on the lock screen, and lets that drive it. Returns a function that refreshes it. */
export function showOnLockScreen(
  stereo: Stereo,
  queue: Queue,
  app: { config: StereoConfig; lifetime: AbortSignal },
): () => void {
  const session = navigator.mediaSession;
  let isShown = false;
  /** Where the lock screen's own clock was set, and when. */
  let [setTo, setAt] = [0, 0];

  const update = (): void => {
    const sound =
      app.lifetime.aborted || app.config.mediaSession === false ? null : stereo.currentSound;
    if (!sound && !isShown) return;
    session.playbackState = !sound ? 'none' : sound.isPlaying ? 'playing' : 'paused';

    isShown = !!sound;
    const hasWords = sound?.nowPlaying ?? Object.keys(sound?.metadata ?? {}).length;
    if (hasWords)
      withWords(
        (part) =>
          sound === stereo.currentSound && isShown && tolerate(() => part.showWords(sound!)),
      );
    else session.metadata = null;

    const canSeek = sound?.isSeekable;
    const duration = canSeek && !sound.isStream ? sound.duration / 1000 : 0;
    [setTo, setAt] = [sound?.position ?? 0, performance.now()];
    const state = {
      duration,
      position: Math.min(setTo / 1000, duration),
      playbackRate: stereo.playbackSpeed,
    };
    tolerate(() => session.setPositionState(duration ? state : undefined));

    const actions: Record<string, MediaSessionActionHandler | false | undefined> = {
      play: () => sound!.play(),
      pause: () => stereo.pause(),
      stop: () => stereo.stop(),
      seekbackward: canSeek && (({ seekOffset }) => stereo.rewind((seekOffset ?? SKIP) * 1000)),
      seekforward: canSeek && (({ seekOffset }) => stereo.fastForward((seekOffset ?? SKIP) * 1000)),
      seekto: canSeek && (({ seekTime }) => (stereo.position = seekTime! * 1000)),
      nexttrack: queue.hasNext && (() => void queue.next()),
      previoustrack: queue.hasPrevious && (() => void queue.previous()),
    };
    for (const name in actions) {
      tolerate(() =>
        session.setActionHandler(name as MediaSessionAction, (sound && actions[name]) || null),
      );
    }
  };

  for (const name of CHANGES) stereo.on(name, update);
  stereo.on('audio-position-changed', ({ position }) => {
    const elapsed = stereo.isPlaying ? (performance.now() - setAt) * stereo.playbackSpeed : 0;
    if (Math.abs(setTo + elapsed - position) > 1000) update();
  });
  // The words are fetched while the sound is.
  stereo.on('new-load-request', ({ options }) => options.metadata && withWords(ignore));
  onAbort(app.lifetime, update);
  return update;
}
