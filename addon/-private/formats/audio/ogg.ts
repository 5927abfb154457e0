import { type NowPlaying, nowPlayingOf } from '../now-playing';
import { type OggCodec, oggCodecOf } from './ogg-codecs';
import { type OggPage, OggPageReader } from './ogg-pages';
import type { AudioFormat, Packet } from './packet';
import { readVorbisComments } from './vorbis-comments';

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

/** The artist and title in a Vorbis comment block, which may be truncated. */
export function readComments(block: Uint8Array): NowPlaying | undefined {
  const tags = readVorbisComments(block);
  const textOf = (wanted: string): string | undefined =>
    tags.find(([name, value]) => name.toLowerCase() === wanted && value.trim())?.[1].trim();
  return nowPlayingOf(textOf('title'), textOf('artist'));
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
