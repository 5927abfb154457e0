import { joinBytes } from '../bytes';
import { type AudioFormat, groupByFormat, type Packet, type Run, secondsOf } from './packet';

/** Packets in one buffer. An object for each would take a third more memory. */
interface Block {
  start: number;
  end: number;
  format: AudioFormat;
  bytes: Uint8Array;
  /** The size and the samples of each packet in turn. */
  table: Uint32Array;
}

const BLOCK_SECONDS = 5;
/** Seconds: less than a sample, and more than the error in a sum of durations. */
const ROUNDING = 1e-6;

function unpack({ format, bytes, table }: Block): Packet[] {
  let at = 0;
  return Array.from({ length: table.length / 2 }, (_, index) => ({
    format,
    samples: table[2 * index + 1]!,
    bytes: bytes.subarray(at, (at += table[2 * index]!)),
  }));
}

/** What a station has sent, on a timeline that begins at 0 seconds. */
export class Recording {
  readonly #blocks: Block[] = [];
  #latest: Run = { time: 0, packets: [] };
  #end = 0;

  get start(): number {
    return this.#blocks[0]?.start ?? this.#latest.time;
  }

  get end(): number {
    return this.#end;
  }

  add(packet: Packet): void {
    this.#latest.packets.push(packet);
    this.#end += packet.samples / packet.format.sampleRate;
    if (this.#end - this.#latest.time >= BLOCK_SECONDS) this.#pack();
  }

  /** At most one block, from the packet at that time or else from the oldest packet. */
  read(from: number): Run {
    const block = this.#blocks.find(({ end }) => end > from + ROUNDING);
    const packets = block ? unpack(block) : this.#latest.packets;
    let time = block?.start ?? this.#latest.time;
    let skipped = 0;
    for (const { samples, format } of packets) {
      const end = time + samples / format.sampleRate;
      if (end > from + ROUNDING) break;
      time = end;
      skipped++;
    }
    return { time, packets: packets.slice(skipped) };
  }

  forget(before: number): void {
    while (this.#blocks[0] && this.#blocks[0].end <= before) this.#blocks.shift();
  }

  #pack(): void {
    let start = this.#latest.time;
    for (const packets of groupByFormat(this.#latest.packets)) {
      this.#blocks.push({
        start,
        end: (start += secondsOf(packets)),
        format: packets[0]!.format,
        bytes: joinBytes(packets.map(({ bytes }) => bytes)),
        table: Uint32Array.from(packets.flatMap(({ bytes, samples }) => [bytes.length, samples])),
      });
    }
    this.#latest = { time: (this.#end = start), packets: [] };
  }
}
