import type { FailureCause } from '../formats/failure-reason';

export type Status =
  | { name: 'idle' }
  | { name: 'paused' }
  /** Should play, and is not audible yet. */
  | { name: 'starting' }
  /** A start was cancelled, but the connection may yet begin to play. */
  | { name: 'cancelled' }
  /** Should play, but the browser wants a gesture first. */
  | { name: 'blocked' }
  | { name: 'playing' }
  /** The connection has been told to pause, and has not confirmed it. */
  | { name: 'pausing' }
  /** The system paused the track, as for a phone call, and may resume it. */
  | { name: 'interrupted' }
  | { name: 'reconnecting' }
  /** Was playing, and is moving to another connection: a mirror, a swap or a receiver. */
  | { name: 'switching'; isOutage: boolean }
  /** Plays before it is current, in a crossfade or a join. Fires no events until `play`. */
  | { name: 'early'; activity: Status }
  | { name: 'failed'; error: string; cause?: FailureCause };

export type Command = 'play' | 'pause' | 'stop';

const STATUS_EVENTS = [
  'audio-played',
  'audio-paused',
  'audio-blocked',
  'audio-reconnecting',
  'audio-reconnected',
  'audio-ended',
  'audio-load-error',
  // Private: the connection is silent, whether or not it ever played.
  'pause-confirmed',
  // Private: the system paused the element.
  'interrupted',
] as const;

/** An event of a connection that can change its track's status. */
type StatusEvent = (typeof STATUS_EVENTS)[number];

export const isStatusEvent = (name: string): name is StatusEvent =>
  STATUS_EVENTS.includes(name as StatusEvent);

export type Input = Command | StatusEvent | 'startEarly' | 'switch' | 'connect' | 'disconnect';

export type StatusEffect =
  | Command
  /** Make this the only track that plays. */
  | 'pauseOthers'
  /** Treat the connection as paused, without waiting for its event. */
  | 'confirmPause'
  | 'rewind'
  /** Rewind after listeners have had `audio-paused`, where apps save the position. */
  | 'rewindLater'
  | Extract<StatusEvent, `audio-${string}`>;

export type Transition = [next: Status, ...effects: StatusEffect[]];

const PAUSED: Status = { name: 'paused' };
const STARTING: Status = { name: 'starting' };
const PLAYING: Status = { name: 'playing' };

const isOneOf =
  (...names: Status['name'][]) =>
  (status: Status): boolean =>
    names.includes(status.name);

/** Playing, as far as the listener is concerned. */
export const isOngoing = isOneOf('playing', 'reconnecting', 'switching');
const isBetweenSources = isOneOf('reconnecting', 'switching');
export const isWaitingToStart = isOneOf('starting', 'blocked');

/** The listener's intent. It is derived from the status, so the two cannot disagree. */
export const shouldPlay = (status: Status): boolean =>
  isOngoing(status) || isWaitingToStart(status);

export const isPlaying = (status: Status): boolean =>
  isOngoing(status) || status.name === 'pausing';

export const isOutage = (status: Status): boolean =>
  status.name === 'reconnecting' || (status.name === 'switching' && status.isOutage);

function pauseOrStop(status: Status, command: 'pause' | 'stop'): Transition {
  const rewind: StatusEffect[] = command === 'stop' ? ['rewindLater'] : [];
  if (isPlaying(status)) {
    // A connection whose source is gone may never confirm a pause.
    const isCertain = command === 'stop' || isBetweenSources(status);
    return [
      { name: 'pausing' },
      command,
      ...(isCertain ? (['confirmPause'] as const) : []),
      ...rewind,
    ];
  }
  if (status.name === 'starting') return [{ name: 'cancelled' }, command, ...rewind];
  return [isOneOf('blocked', 'interrupted')(status) ? PAUSED : status, command, ...rewind];
}

function played(status: Status): Transition {
  if (status.name === 'cancelled') return [PAUSED, 'pause'];
  if (status.name === 'reconnecting') return [PLAYING, 'audio-reconnected'];
  if (isOutage(status)) return [PLAYING, 'audio-played', 'audio-reconnected'];
  return shouldPlay(status) ? [PLAYING, 'audio-played'] : [PLAYING, 'pauseOthers', 'audio-played'];
}

function connect(status: Status): Transition {
  if (isOngoing(status)) return [{ name: 'switching', isOutage: isOutage(status) }, 'play'];
  if (isWaitingToStart(status)) return [STARTING, 'play'];
  return status.name === 'pausing' ? [PAUSED, 'audio-paused'] : [PAUSED];
}

/** An early track has the usual statuses inside `activity`, but fires no events. */
function whileEarly(
  activity: Status,
  input: Input,
  error: string,
  cause?: FailureCause,
): Transition {
  if (input === 'play') {
    const played: StatusEffect[] = isOngoing(activity) ? ['audio-played'] : [];
    const dropped: StatusEffect[] = isOutage(activity) ? ['audio-reconnecting'] : [];
    return [activity, 'pauseOthers', ...played, ...dropped];
  }
  const [next, ...effects] = transition(activity, input, error, cause);
  const commands = effects.filter((effect) => !effect.startsWith('audio-'));
  if (isOngoing(next) || next.name === 'starting')
    return [{ name: 'early', activity: next }, ...commands];
  if (next.name === 'interrupted') return [PAUSED, 'pause'];
  return [isOneOf('idle', 'failed')(next) ? next : PAUSED, ...commands];
}

/** The next status, and what to do about it, in order. docs/architecture.md has this as a table. */
export function transition(
  status: Status,
  input: Input,
  error = '',
  cause?: FailureCause,
): Transition {
  if (status.name === 'early') return whileEarly(status.activity, input, error, cause);
  if (input === 'connect') return connect(status);
  if (input === 'audio-load-error') return [{ name: 'failed', error, cause }, 'audio-load-error'];
  if (input === 'disconnect') return [{ name: 'idle' }];
  if (status.name === 'idle') return [status];

  switch (input) {
    case 'play':
      return isOngoing(status) ? [status, 'pauseOthers'] : [STARTING, 'pauseOthers', 'play'];
    case 'pause':
    case 'stop':
      return pauseOrStop(status, input);
    case 'startEarly':
      return isOneOf('paused', 'cancelled', 'interrupted')(status)
        ? [{ name: 'early', activity: STARTING }, 'play']
        : [status];
    case 'switch':
      return isOngoing(status)
        ? [{ name: 'switching', isOutage: isOutage(status) }, 'pause']
        : [status];
    case 'audio-played':
      return played(status);
    case 'audio-paused':
      if (isBetweenSources(status) || status.name === 'failed') return [status];
      // A connection may report a pause only after it has been asked to play again.
      return [isPlaying(status) ? PAUSED : status, 'audio-paused'];
    case 'pause-confirmed':
      if (status.name === 'pausing') return [PAUSED, 'audio-paused'];
      return [status.name === 'cancelled' ? PAUSED : status];
    case 'interrupted':
      if (isPlaying(status)) return [{ name: 'interrupted' }, 'audio-paused'];
      return [status.name === 'starting' ? { name: 'interrupted' } : status];
    case 'audio-blocked':
      return [{ name: 'blocked' }, 'audio-blocked'];
    case 'audio-reconnecting':
      if (!isOngoing(status)) return [status];
      return isOutage(status)
        ? [{ name: 'reconnecting' }]
        : [{ name: 'reconnecting' }, 'audio-reconnecting'];
    case 'audio-reconnected':
      return status.name === 'reconnecting' ? [PLAYING, 'audio-reconnected'] : [status];
    case 'audio-ended':
      return [PAUSED, 'rewind', 'audio-ended'];
  }
}
