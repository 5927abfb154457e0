import { mp4Fragment, mp4Header } from '../../formats/audio/mp4-muxer';
import type { AudioFormat, Codec, Packet } from '../../formats/audio/packet';
import { webmClusters, webmHeader } from '../../formats/audio/webm-muxer';
import { joinBytes } from '../../formats/bytes';
import { UNSUPPORTED } from '../../formats/error-text';
import { environment } from '../environment';
import { mediaSourceClass } from './support';

export interface Packaging {
  type: string;
  header?(format: AudioFormat): Uint8Array<ArrayBuffer>;
  wrap(packets: readonly Packet[], startSample: number): Uint8Array<ArrayBuffer>;
}

const BARE_MP3: Packaging = {
  type: 'audio/mpeg',
  wrap: (packets) => joinBytes(packets.map(({ bytes }) => bytes)),
};

function mp4(codec: string): Packaging {
  return { type: `audio/mp4; codecs="${codec}"`, header: mp4Header, wrap: mp4Fragment };
}

function webm(codec: string): Packaging {
  return { type: `audio/webm; codecs="${codec}"`, header: webmHeader, wrap: webmClusters };
}

const PACKAGINGS: Record<Codec, Packaging[]> = {
  mp3: [BARE_MP3, mp4('mp3')],
  aac: [mp4('mp4a.40.2')],
  opus: [mp4('opus'), webm('opus')],
  flac: [mp4('flac')],
  vorbis: [webm('vorbis')],
};

/** Chromium itself leaves out the decoder's delay from bare MP3, so it must not be trimmed twice. */
export function dropsDecoderDelay(format: AudioFormat): boolean {
  return packagingFor(format) === BARE_MP3 && !environment.isWebKit;
}

/** After WebKit has dropped one bare frame from before the append window, it drops all that follow. */
export function obeysWindowStart(packaging: Packaging): boolean {
  return packaging !== BARE_MP3 || !environment.isWebKit;
}

/** The first packaging that this browser supports. Throws if there is none. */
export function packagingFor({ codec }: AudioFormat): Packaging {
  const found = PACKAGINGS[codec].find(({ type }) => mediaSourceClass()?.isTypeSupported(type));
  if (found) return found;
  throw new Error(`${UNSUPPORTED}: Media Source here does not take ${codec.toUpperCase()}`);
}
