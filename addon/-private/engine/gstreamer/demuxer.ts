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

  /** The demuxer drops audio that is older than the first that it was given. */
  takes(time: number): boolean {
    return time >= this.#oldest;
  }

  /** Unless reset, the demuxer drops all after the new init segment that `startLoad` appends. */
  reset(): void {
    try {
      for (const buffer of this.#buffers) if (!buffer.updating) buffer.abort();
    } catch {
      // `abort` throws once the Media Source has ended, and then no reset is needed.
    }
  }
}
