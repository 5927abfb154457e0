import type HlsJs from 'hls.js';
import type { Fragment, LevelDetails } from 'hls.js';
import { readTextFrames } from '../../formats/id3-text';
import { nowPlayingOf, type NowPlaying } from '../../formats/now-playing';
import type { SourceContext } from '../source';

/** Seconds of titles kept behind the playhead, as far back as hls.js keeps audio by default. */
const KEPT_BEHIND = 120;

/** Reports the dates and titles of an HLS stream, each when its audio plays. */
export function reportDetails(context: SourceContext, hls: HlsJs, { Events }: typeof HlsJs): void {
  /** Titles by their start time. An empty tag clears the title. */
  const titles = new Map<number, NowPlaying | undefined>();
  let fragment: Fragment | undefined;

  const currentTitle = (): NowPlaying | undefined => {
    const now = context.element.currentTime + 0.05;
    const startsAt = Math.max(...[...titles.keys()].filter((time) => time <= now));
    for (const time of titles.keys()) if (time < startsAt - KEPT_BEHIND) titles.delete(time);
    return titles.get(startsAt);
  };

  const reportTitle = (): void => {
    const nowPlaying = currentTitle();
    const id3TagMetadata = (fragment || nowPlaying) && {
      title: nowPlaying?.title ?? (fragment?.title || undefined),
      programDateTime: fragment?.programDateTime ?? undefined,
      rawProgramDateTime: fragment?.rawProgramDateTime ?? undefined,
    };
    context.report({ nowPlaying, id3TagMetadata });
  };

  const reportDates = ({ fragments }: LevelDetails): void => {
    const [first, last] = [fragments[0], fragments.at(-1)];
    if (!first?.programDateTime || !last?.endProgramDateTime) return;
    context.report({
      epoch: context.details.epoch ?? first.programDateTime - first.start * 1000,
      startTime: new Date(first.programDateTime),
      endTime: new Date(last.endProgramDateTime),
    });
  };

  // hls.js reads all ID3 text as UTF-8, whatever its encoding, so its cues are of no use.
  hls.on(Events.FRAG_PARSING_METADATA, (_, { samples }) => {
    for (const { pts, data } of samples) {
      const frames = readTextFrames(data);
      const [title, artist] = [frames.get('TIT2'), frames.get('TPE1')];
      if ((title ?? artist) !== undefined) titles.set(pts, nowPlayingOf(title, artist));
    }
  });
  hls.on(Events.LEVEL_UPDATED, (_, { details }) => reportDates(details));
  hls.on(Events.FRAG_CHANGED, (_, { frag }) => {
    fragment = frag;
    if (frag.programDateTime) context.report({ epoch: frag.programDateTime - frag.start * 1000 });
    reportTitle();
  });
  context.listen('timeupdate', () => {
    if (currentTitle() !== context.details.nowPlaying) reportTitle();
  });
}
