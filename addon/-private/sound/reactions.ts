import { ignore } from '../utils/async';
import { errorText } from '../formats/error-text';
import { clamp, toNumber } from '../formats/numbers';
import { callBackend } from './controls';
import type { SoundCore } from './core';
import type { Payload } from './roles';

/** Updates a sound for one event of its backend. Returning false keeps the event from listeners. */
type Reaction = (core: SoundCore, payload: Payload) => boolean | void;

const QUIET = { isPlaying: false, isLoading: false, isBlocked: false, isReconnecting: false };

function readDuration(core: SoundCore): number {
  const duration = toNumber(core.sound._audioDuration()) ?? core.state.duration ?? 0;
  core.set({ duration });
  return duration;
}

function fallSilent(core: SoundCore): void {
  core.isWanted = false;
  core.unwatch();
  core.set(QUIET);
  core.playhead.tick();
}

export const REACTIONS: Record<string, Reaction | undefined> = {
  'audio-ready'(core) {
    core.set({ isReady: true, isLoaded: true, isErrored: false, error: undefined });
    core.set({ isLoading: core.isWanted && !core.state.isPlaying });
    readDuration(core);
    core.playhead.settle();
  },

  'audio-loaded'(core) {
    core.set({ isLoaded: true });
  },

  'audio-played'(core) {
    if (core.isCalledOff) {
      core.isCalledOff = false;
      callBackend(core.sound, 'pause');
      return false;
    }
    if (!core.isWanted) core.want();
    core.set({ isPlaying: true, hasPlayed: true, isLoading: false, isBlocked: false });
    core.set({ isErrored: false, error: undefined });
    core.playhead.tick();
    if (!core.player) core.watched(ignore);
    // A mirror is born reconnecting.
    if (core.state.isReconnecting) core.trigger('audio-reconnected');
  },

  'audio-paused'(core) {
    const isWanted = core.isWanted && !core.state.isPlaying;
    // A backend may report a pause only after it has been asked to play again.
    if (!isWanted) fallSilent(core);
    return !core.isHushing;
  },

  'audio-ended'(core) {
    fallSilent(core);
    core.playhead.rewindToStart();
  },

  'audio-reconnected'(core) {
    core.set({ isReconnecting: false });
  },

  'audio-blocked'(core) {
    core.unwatch();
    core.set({ ...QUIET, isBlocked: true, isLoading: !core.state.isReady });
  },

  'audio-load-error'(core, payload) {
    const error = (payload.error = errorText(payload.error, 'The sound could not be loaded'));

    fallSilent(core);
    core.set({ isErrored: true, error });
  },

  'audio-duration-changed'(core, payload) {
    const duration = toNumber(payload.duration);
    if (duration === undefined) payload.duration = readDuration(core);
    else core.set({ duration });
  },

  'audio-position-changed'(core, payload) {
    const position = toNumber(payload.position) ?? toNumber(core.sound._currentPosition()) ?? 0;
    core.playhead.note(position);
    payload.position = position;
  },

  'audio-loading'(core, payload) {
    const percentLoaded = clamp(
      toNumber(payload.percentLoaded) ?? core.sound.percentLoaded,
      0,
      100,
    );
    core.set({ percentLoaded });
    payload.percentLoaded = percentLoaded;
    core.hasAnswered = true;
  },
};
