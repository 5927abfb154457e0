// Tells an audio file from what else a URL may lead to.
import { environment } from '../../engine/environment';
import { notAudio, unsupported } from '../../engine/reasons';
import { UNSUPPORTED } from '../../formats/error-text';
import type { Address } from '../../formats/identifier';
import { essence, guessMimeType, isHls, isStationList } from '../../formats/mime-types';
import { isHlsPlaylist, looksLikeList } from '../../formats/station-list';
import { decodeText } from '../../formats/text';
import { NotAFileError } from './errors';

/** How many of a file's first bytes show what it is. */
export const SAMPLE = 512;

const STATION = unsupported('A live station cannot be downloaded');
const HLS = unsupported('An HLS playlist cannot be downloaded');
const STATION_LIST = unsupported('A station list cannot be downloaded');

const SIGNATURES: [start: RegExp, mimeType: string][] = [
  [/^.{4}ftyp/s, 'audio/mp4'],
  [/^OggS/, 'audio/ogg'],
  [/^fLaC/, 'audio/flac'],
  [/^RIFF.{4}WAVE/s, 'audio/wav'],
];

export function checkAddress(
  { url, mimeType = guessMimeType(url) }: Address,
  isLive?: boolean,
): void {
  if (isLive) throw new NotAFileError(STATION);
  if (isHls(mimeType)) throw new NotAFileError(HLS);
  if (isStationList(mimeType)) throw new NotAFileError(STATION_LIST);
}

export function checkHeaders(headers: Headers): void {
  if (headers.has('icy-name') || headers.has('icy-metaint')) throw new NotAFileError(STATION);
  if (headers.get('content-type')?.startsWith('image/'))
    throw new NotAFileError(notAudio(`${UNSUPPORTED}: the server sent a picture`));
}

export function checkSample(sample: Uint8Array): void {
  const text = decodeText(sample.subarray(0, SAMPLE));
  const isBinary = /[^\t\n\r -\uffff]/.test(text);
  if (isBinary) return;
  if (!text) throw new NotAFileError(notAudio('The server sent nothing'));
  if (isHlsPlaylist(text)) throw new NotAFileError(HLS);
  if (looksLikeList(text)) throw new NotAFileError(STATION_LIST);
  if (/^\s*</.test(text))
    throw new NotAFileError(notAudio('The server sent a web page in place of audio'));
  throw new NotAFileError(notAudio(`${UNSUPPORTED}: the server sent text`));
}

/** WebKit plays no Blob without a type, and hosts often call audio `application/octet-stream`. */
export function mimeTypeOf(sample: Uint8Array, headers: Headers, address: Address): string {
  const start = String.fromCharCode(...sample.subarray(0, 12));
  const signed = SIGNATURES.find(([signature]) => signature.test(start))?.[1];
  const stated = [headers.get('content-type'), address.mimeType, guessMimeType(address.url)]
    .map((type) => essence(type ?? ''))
    .find((type) => /^(audio|video)\//.test(type));
  return signed ?? stated ?? 'audio/mpeg';
}

/** A station's opening burst is over after this many milliseconds. */
const BURST = 2000;
const TRIAL = 4000;
/** A longer wait is a stall, which says nothing about the pace. */
const MAX_WAIT = 1000;
/** In bytes a millisecond: a little over 320 kbit/s, and over what FLAC takes. */
const FASTEST_STATION = { lossy: 48, lossless: 200 };

/** A source that gives no length may be a file all the same. A station comes only as fast as it plays. */
export class StationTrial {
  readonly #fastest: number;
  #lastAt = environment.now();
  #elapsed = 0;
  #bytes = 0;

  constructor(mimeType: string) {
    this.#fastest = FASTEST_STATION[/ogg|flac|wav/.test(mimeType) ? 'lossless' : 'lossy'];
  }

  get isOver(): boolean {
    return this.#elapsed >= BURST + TRIAL;
  }

  arrived(byteCount: number): void {
    if (this.isOver) return;
    const now = environment.now();
    this.#elapsed += Math.min(now - this.#lastAt, MAX_WAIT);
    this.#lastAt = now;
    if (this.#elapsed > BURST) this.#bytes += byteCount;
    if (this.isOver && this.#bytes / (this.#elapsed - BURST) < this.#fastest)
      throw new NotAFileError(
        unsupported(`${STATION.error}: this has no length, and comes only as fast as it plays`),
      );
  }
}
