// What the sounds that are playing ask of the downloads.
import type { Core } from '../../core';
import type { Track } from '../../track/track';

export type PlaybackParts = Pick<Core, 'cache' | 'playback' | 'registrar'>;

/** A file with fewer seconds than this in hand has the network to itself. */
const LOW_BUFFER = 10;

function isRunningLow({ buffered, currentTime, duration }: HTMLMediaElement): boolean {
  for (let n = 0; n < buffered.length; n++) {
    if (buffered.start(n) <= currentTime && currentTime <= buffered.end(n))
      return buffered.end(n) < Math.min(currentTime + LOW_BUFFER, duration - 1);
  }
  return false;
}

const copyUrlOf = ({ registrar }: PlaybackParts, track: Track): string | undefined =>
  registrar.originOf(track)?.target.copy?.url;

/** Whether a sound is starting, has run dry or is about to. */
export function isNetworkNeeded(core: PlaybackParts): boolean {
  const { current, pending } = core.playback;
  if (pending && !pending.loading.aborted) return true;
  if (!current?.adapter || copyUrlOf(core, current)) return false;
  if (!current.isPlaying) return current.flags.isLoading;
  const { sound } = current.adapter;
  const element = current.capabilities.media?.element;
  return !current.isAudible || (!sound.isLive && !!element && isRunningLow(element));
}

/** A sound that is paused does not count: it loads again at its next play. */
export function isPlayingFrom(core: PlaybackParts, copyUrl: string): boolean {
  return core.cache.tracks.some(
    (track) =>
      copyUrlOf(core, track) === copyUrl && (track.shouldPlay || track.isPlaying || track.isEarly),
  );
}
