import { joinBytes } from './bytes';
import { decodeText } from './text';

export type IcyPart = Uint8Array | string;

/** Nothing in a title is escaped, so it ends only where the block ends or another field begins. */
function titleIn(block: Uint8Array): string | undefined {
  const end = block.indexOf(0);
  const text = decodeText(end < 0 ? block : block.subarray(0, end));
  return /StreamTitle='(.*?)'(?:;\w+='|;?\s*$)/s.exec(text)?.[1];
}

/**
 * Splits an ICY stream into audio and titles. After every `interval` bytes of audio (0 for never)
 * come a length byte, in units of 16, and a block of text of that length.
 */
export class IcyReader {
  readonly #interval: number;
  #audioLeft: number;
  #blockLeft = 0;
  #block: Uint8Array[] = [];

  constructor(interval: number) {
    this.#interval = this.#audioLeft = interval > 0 ? interval : Infinity;
  }

  read(chunk: Uint8Array): IcyPart[] {
    const parts: IcyPart[] = [];
    for (let at = 0; at < chunk.length;) {
      if (this.#audioLeft) {
        const audio = chunk.subarray(at, at + this.#audioLeft);
        parts.push(audio);
        this.#audioLeft -= audio.length;
        at += audio.length;
        continue;
      }
      if (this.#blockLeft) {
        const text = chunk.slice(at, at + this.#blockLeft);
        this.#block.push(text);
        this.#blockLeft -= text.length;
        at += text.length;
      } else {
        this.#blockLeft = chunk[at++]! * 16;
      }
      if (!this.#blockLeft) {
        const title = titleIn(joinBytes(this.#block.splice(0)));
        if (title !== undefined) parts.push(title);
        this.#audioLeft = this.#interval;
      }
    }
    return parts;
  }
}
