import type HlsJs from 'hls.js';

/** GStreamer's demuxer drops audio, with no error, in two cases that hls.js does not know of. */
export class GStreamerDemuxer {
  #buffers: SourceBuffer[] = [];
  #oldest = 0;

  constructor(hls: HlsJs, { Events }: typeof HlsJs) {
    hls.on(Events.BUFFER_CREATED, (_, { tracks }) => {
      this.#buffers = [tracks.audio, tracks.audiovideo].flatMap((track) => track?.buffer ?? []);
    });
    hls.once(Events.FRAG_BUFFERED, (_, { frag }) => {
      if (frag.sn !== hls.latestLevelDetails?.startSN) this.#oldest = frag.start;
    });
  }

  /** It takes nothing that is older than the first audio it was given. */
  takes(time: number): boolean {
    return time >= this.#oldest;
  }

  /** It takes nothing after a second header, which hls.js sends when it loads again, unless it is reset. */
  reset(): void {
    try {
      for (const buffer of this.#buffers) if (!buffer.updating) buffer.abort();
    } catch {
      // Its Media Source has ended, and wants no more.
    }
  }
}
