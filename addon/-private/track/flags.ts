import { isOutage, isPlaying, type Status } from './status';

export interface Flags {
  isLoading: boolean;
  isPlaying: boolean;
  isBlocked: boolean;
  isReconnecting: boolean;
  isErrored: boolean;
  error: string | null;
}

export function flagsOf(status: Status, isReady: boolean): Flags {
  const { name } = status;
  const hasSource = name !== 'idle' && name !== 'failed';
  return {
    isLoading: name === 'starting' || (hasSource && !isReady && !isPlaying(status)),
    isPlaying: isPlaying(status),
    isBlocked: name === 'blocked',
    isReconnecting: isOutage(status),
    isErrored: name === 'failed',
    error: name === 'failed' ? status.error : null,
  };
}
