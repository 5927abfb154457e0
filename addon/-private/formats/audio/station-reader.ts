import { IcyReader } from '../icy';
import { splitTitle } from '../now-playing';
import { hasText, joinBytes } from '../bytes';
import { FrameReader } from './frames';
import { OggReader, type Title } from './ogg';
import type { Packet } from './packet';

export type StationPart = Packet | Title;

export function isPacket(part: StationPart): part is Packet {
  return 'bytes' in part;
}

export class StationReader {
  readonly #icy: IcyReader;
  #start: Uint8Array = new Uint8Array();
  #audio: OggReader | FrameReader | undefined;

  /** `titleInterval` is the `icy-metaint` header, or 0. */
  constructor(titleInterval: number) {
    this.#icy = new IcyReader(titleInterval);
  }

  get isOgg(): boolean {
    return this.#audio instanceof OggReader;
  }

  read(chunk: Uint8Array): StationPart[] {
    return this.#icy.read(chunk).flatMap((part) => {
      if (typeof part !== 'string') return this.#readAudio(part);
      // Ogg has titles of its own, which an empty ICY block must not wipe.
      return this.isOgg && !part ? [] : [{ nowPlaying: splitTitle(part) }];
    });
  }

  #readAudio(bytes: Uint8Array): StationPart[] {
    if (this.#audio) return this.#audio.read(bytes);
    const start = joinBytes([this.#start, bytes]);
    this.#start = start.slice(0, 4);
    if (start.length < 4) return [];
    this.#audio = hasText(start, 'OggS') ? new OggReader() : new FrameReader();
    return this.#audio.read(start);
  }
}
