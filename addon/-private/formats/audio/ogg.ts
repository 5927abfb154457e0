import { type NowPlaying, nowPlayingOf } from '../now-playing';
import { decodeText } from '../text';
import { viewOf } from '../bytes';
import { type OggCodec, oggCodecOf } from './ogg-codecs';
import { type OggPage, OggPageReader } from './ogg-pages';
import type { AudioFormat, Packet } from './packet';

export interface Title {
  nowPlaying: NowPlaying | undefined;
}

/** One logical stream of a chain. A station begins a new one for each song. */
interface Link {
  serial: number;
  codec: OggCodec;
  headers: Uint8Array[];
  audio?: { format: AudioFormat; samplesIn: (packet: Uint8Array) => number };
}

/** Longer comments are pictures or lyrics. */
const MAX_COMMENT_BYTES = 4096;

/** The artist and title in a Vorbis comment block, which may be truncated. */
export function readComments(block: Uint8Array): NowPlaying | undefined {
  const lengthAt = (at: number): number =>
    at + 4 <= block.length ? viewOf(block).getUint32(at, true) : Infinity;
  const found: NowPlaying = {};
  const countAt = 4 + lengthAt(0);
  for (let at = countAt + 4, left = lengthAt(countAt); left > 0; left--) {
    const length = lengthAt(at);
    const end = at + 4 + length;
    if (end > block.length) break;
    const comment = length > MAX_COMMENT_BYTES ? '' : decodeText(block.subarray(at + 4, end));
    const [, name, value] = /^(artist|title)=(.*)/is.exec(comment) ?? [];
    if (name) found[name.toLowerCase() as keyof NowPlaying] ||= value!.trim() || undefined;
    at = end;
  }
  return nowPlayingOf(found.title, found.artist);
}

export class OggReader {
  readonly #pages = new OggPageReader();
  #link: Link | undefined;

  read(chunk: Uint8Array): (Packet | Title)[] {
    return this.#pages.read(chunk).flatMap((page) => this.#readPage(page));
  }

  #readPage({ serial, isFirst, packets }: OggPage): (Packet | Title)[] {
    if (isFirst) {
      const codec = packets[0] && oggCodecOf(packets[0]);
      // Another kind of stream, such as a skeleton, may begin beside the audio.
      if (codec) this.#link = { serial, codec, headers: [] };
      else if (this.#link?.audio) this.#link = undefined;
    } else if (!this.#link) {
      throw new Error('The Ogg stream holds no Vorbis, Opus or FLAC');
    }
    const link = this.#link;
    if (link?.serial !== serial) return [];
    return packets.flatMap<Packet | Title>((bytes) => {
      if (!link.audio) return this.#readHeader(link, bytes);
      const samples = link.audio.samplesIn(bytes);
      return samples ? [{ format: link.audio.format, samples, bytes }] : [];
    });
  }

  #readHeader(link: Link, bytes: Uint8Array): Title[] {
    const { codec, headers } = link;
    if (headers.push(bytes) < codec.headerCount) return [];
    const format = codec.format(headers);
    if (!format.sampleRate || !format.channels) {
      throw new Error(`The ${codec.name} header is broken`);
    }
    link.audio = { format, samplesIn: codec.counter(format) };
    link.headers = [];
    return [{ nowPlaying: readComments(headers[1]!.subarray(codec.commentsAt)) }];
  }
}
