import { mayFollow } from '../../engine/network';
import type { FileAddress } from '../../engine/remote/remote-file';
import type { XhrOptions } from '../../engine/types';
import type { StoredCopy } from '../../loading/extensions';
import { adapterOf } from '../../track/adapter';
import type { Backend } from '../../track/connection';
import type { Track } from '../../track/track';

/** What the reader of a list needs of the audio that it belongs to. */
export interface AudioAccess {
  /** The audio's headers and credentials, if they may go to this URL. */
  xhrFor(url: string): XhrOptions | undefined;
  /** Where to read the chapters inside the audio. A station has none. */
  file(): FileAddress | undefined;
}

/** Follows the track to each new connection, since a retry may come long after the first try. */
export function accessToTrack(track: Track): AudioAccess {
  const first = track.adapter!;
  return {
    xhrFor(url) {
      const { sound, address } = track.adapter ?? first;
      return mayFollow(sound.options.xhr, address, url) ? sound.options.xhr : undefined;
    },
    file() {
      const { sound, context } = track.adapter ?? first;
      if (sound.isLive) return undefined;
      return context?.copyUrl ? { url: context.copyUrl, options: {} } : addressOf(sound);
    },
  };
}

/** For a sound that has not loaded. Only a stored copy of its audio is ever read. */
export function accessToUnloaded(
  audioUrl: string | undefined,
  xhr: XhrOptions | undefined,
  copy: StoredCopy | undefined,
): AudioAccess {
  return {
    xhrFor: (url) => (audioUrl && mayFollow(xhr, audioUrl, url) ? xhr : undefined),
    file: () => copy && { url: copy.url, options: {} },
  };
}

function addressOf(sound: Backend): FileAddress {
  const adapter = adapterOf(sound);
  return {
    get url() {
      return adapter.address;
    },
    get options() {
      return sound.options;
    },
    renew: (reason) => adapter.context?.renew(sound, reason) ?? false,
  };
}
