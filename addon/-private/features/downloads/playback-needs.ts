// What downloads must know of playback, so as not to disturb it.
import type { Core } from '../../core';
import { flatten } from '../../formats/identifier';
import type { Track } from '../../track/track';
import { ignore } from '../../utils/async';
import { originalUrl } from '../../utils/local-urls';

export type PlaybackParts = Pick<Core, 'cache' | 'playback' | 'registrar' | 'settings'>;

/** Downloads yield to a playing file with fewer seconds than this buffered. */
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

/** Whether a sound is starting, buffering or low on audio. */
export function isNetworkNeeded(core: PlaybackParts): boolean {
  const { current, pending } = core.playback;
  if (pending && !pending.loading.aborted) return true;
  if (!current?.adapter) return false;
  if (copyUrlOf(core, current) || current.capabilities.sequence?.copyUrls.length) return false;
  if (!current.isPlaying) return current.flags.isLoading;
  const { sound } = current.adapter;
  const element = current.capabilities.media?.element;
  return !current.isAudible || (!sound.isLive && !!element && isRunningLow(element));
}

/** Whether the track is the book that the copy is of, or has it as a part. */
function isInBook({ settings }: PlaybackParts, { urls, options }: Track, copyUrl: string): boolean {
  if (!options.parts) return false;
  const key = settings.keyOf(originalUrl(copyUrl));
  return flatten([urls, options.parts], ignore).some(({ url }) => settings.keyOf(url) === key);
}

/** A sound that is paused does not count: it loads again at its next play. */
export function isPlayingFrom(core: PlaybackParts, copyUrl: string): boolean {
  return core.cache.tracks.some(
    (track) =>
      (track.shouldPlay || track.isPlaying || track.isEarly) &&
      (copyUrlOf(core, track) === copyUrl || isInBook(core, track, copyUrl)),
  );
}
