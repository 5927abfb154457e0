import type { Packet } from './packet';

/** Over a minute of audio, which is longer than any server's burst. */
const HISTORY_PACKETS = 4096;
/** The packets of a new connection that are needed to find its overlap. */
export const OPENING_PACKETS = 8;

interface RepeatedAudio {
  packets: number;
  seconds: number;
}

function fingerprint({ bytes }: Packet): number {
  let hash = 0x811c9dc5;
  for (const byte of bytes) hash = Math.imul(hash ^ byte, 16777619);
  return hash;
}

/** Joins a station's connections, each of which begins with packets already received. */
export class Splice {
  readonly #history: { print: number; seconds: number }[] = [];
  #repeats: number[] = [];

  /**
   * How much a connection that opens with these packets will repeat; 0 after a gap. In silence and
   * loops several overlaps fit, and the nearest to `expectedSeconds` wins.
   */
  overlap(opening: readonly Packet[], expectedSeconds: number): RepeatedAudio {
    const prints = opening.slice(0, OPENING_PACKETS).map(fingerprint);
    const history = this.#history;
    let best = { packets: 0, seconds: 0 };
    for (let start = history.length - 1, seconds = 0; start >= 0; start--) {
      seconds += history[start]!.seconds;
      const fits = prints.every((print, n) => (history[start + n]?.print ?? print) === print);
      const isNearer =
        Math.abs(seconds - expectedSeconds) < Math.abs(best.seconds - expectedSeconds);
      if (fits && (isNearer || !best.packets)) best = { packets: history.length - start, seconds };
    }
    return best;
  }

  /** Call before admitting packets from a new connection. */
  rejoin(overlap: number): void {
    this.#repeats = this.#history.slice(this.#history.length - overlap).map(({ print }) => print);
  }

  /** Whether the packet is new. */
  admit(packet: Packet): boolean {
    const print = fingerprint(packet);
    if (this.#repeats.shift() === print) return false;
    this.#repeats.length = 0;
    this.#history.push({ print, seconds: packet.samples / packet.format.sampleRate });
    if (this.#history.length > 2 * HISTORY_PACKETS) this.#history.splice(0, HISTORY_PACKETS);
    return true;
  }
}
