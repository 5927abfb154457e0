import type BaseSound from '../../../stereo-connections/base';
import { environment } from '../../engine/environment';
import { guessMimeType, isHls } from '../../formats/mime-types';
import { toNumber } from '../../formats/numbers';
import { absoluteUrl } from '../../formats/url-key';
import { adapterOf } from '../../track/adapter';
import type { CastMedia } from './receiver';

type Start = Pick<CastMedia, 'autoplay' | 'isStream' | 'start'>;

const textOf = (value: unknown): string | undefined =>
  typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;

export function mediaOf(sound: BaseSound, castUrl: string | undefined, start: Start): CastMedia {
  const { address, context } = adapterOf(sound);
  const url = absoluteUrl(castUrl ?? address, environment.baseUrl());
  const givenType = url === address ? sound.mimeType : undefined;
  const name = url === address ? context?.resolved?.name : undefined;
  const { title, artist } = sound.metadata;
  const type = guessMimeType(url) ?? givenType ?? 'audio/mpeg';
  return { url, name, type, title: textOf(title), artist: textOf(artist), ...start };
}

/** What a new connection loads first, from its options and its context. */
export function firstMediaOf(sound: BaseSound): CastMedia {
  const { context } = adapterOf(sound);
  const { castUrl, castStartTime, position, live } = sound.options;
  const isStream = sound.isStream || (live ?? !!context?.track?.adapter?.sound.isLive);
  const autoplay = !!(context?.isPrimed?.() || context?.track?.shouldPlay);
  const asked = Math.max(0, toNumber(castStartTime) ?? toNumber(position) ?? 0);
  const media = mediaOf(sound, castUrl, { autoplay, isStream, start: asked });
  // A playlist may turn out to be live, and 0 would then be the oldest audio that it lists.
  const leavesStart = isStream || (!asked && isHls(media.type));
  return leavesStart ? { ...media, start: undefined } : media;
}
