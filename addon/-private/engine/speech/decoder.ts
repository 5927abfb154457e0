import { sameFormat, secondsOf, type AudioFormat, type Packet } from '../../formats/audio/packet';
import { joinBytes } from '../../formats/bytes';
import { ignore } from '../../utils/async';
import { packagingFor } from '../media-source/packaging';
import { withTimeout } from '../timers';

/** Seconds. A frame needs those before it, so each piece is decoded with the end of the last. */
const PREROLL = 0.3;
/** Seconds that a decoder may drop from the start of a first piece, while it settles. */
const MAX_DROPPED = 0.15;
const MAX_SAMPLE_RATE = 48_000;
/** Milliseconds. Levelled audio is appended only once it is decoded, so a decoder must not hang. */
const TIMEOUT = 2000;

export interface Samples {
  channels: Float32Array[];
  sampleRate: number;
}

const contexts = new Map<number, OfflineAudioContext>();

/** A file of its own that holds these packets, which share one format. */
function fileOf(packets: readonly Packet[], format: AudioFormat): ArrayBuffer {
  if (format.codec === 'mp3') return joinBytes(packets.map(({ bytes }) => bytes)).buffer;
  const packaging = packagingFor(format);
  return joinBytes([packaging.header!(format), packaging.wrap(packets, 0)]).buffer;
}

async function decodeFile(packets: readonly Packet[], format: AudioFormat): Promise<AudioBuffer> {
  const rate = Math.min(format.sampleRate, MAX_SAMPLE_RATE);
  if (!contexts.has(rate)) contexts.set(rate, new OfflineAudioContext(1, 1, rate));
  return contexts.get(rate)!.decodeAudioData(fileOf(packets, format));
}

/** The last `length` samples, with silence before them if there are fewer. */
function lastOf(samples: Float32Array, length: number): Float32Array {
  if (samples.length >= length) return samples.subarray(samples.length - length);
  const padded = new Float32Array(length);
  padded.set(samples, length - samples.length);
  return padded;
}

/** Decodes a file's packets piece by piece, off the main thread. Nothing that it decodes is played. */
export class Decoder {
  readonly #signal: AbortSignal;
  #preroll: Packet[] = [];

  constructor(signal: AbortSignal) {
    this.#signal = signal;
  }

  /** The packets share one format, and follow the last ones. Gives nothing if they do not decode whole. */
  async decode(packets: readonly Packet[]): Promise<Samples | undefined> {
    const { format } = packets[0]!;
    const all = [...this.#preroll.filter((one) => sameFormat(format, one.format)), ...packets];
    const seconds = secondsOf(packets);
    this.#preroll = all.slice(-Math.ceil((PREROLL / seconds) * packets.length));

    const decoding = decodeFile(all, format).catch(ignore);
    const buffer = await withTimeout(decoding, TIMEOUT, this.#signal, ignore);
    if (!buffer || buffer.duration < secondsOf(all) - MAX_DROPPED) return undefined;
    // Decoders differ in how much they drop from the start, so count from the end.
    const { numberOfChannels, sampleRate } = buffer;
    const channels = Array.from({ length: numberOfChannels }, (_, index) =>
      lastOf(buffer.getChannelData(index), Math.round(seconds * sampleRate)),
    );
    return { channels, sampleRate };
  }
}
