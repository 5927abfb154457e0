import type { FileRun } from '../../formats/audio/audio-file';
import { TargetGain } from '../../formats/speech/target-gain';
import { environment } from '../environment';
import type { FileFeed, OpenFile } from '../media-source/file-feed';
import { sleep } from '../retry';
import type { SourceContext } from '../source';
import { Analysis } from './analysis';
import { Attenuator } from './attenuator';
import { Mp3Leveller } from './mp3-leveller';
import { Trimmer } from './trimmer';
import { BOTH, isEitherOn, NEITHER, type SpeechSwitches } from './types';

/** Seconds of an MP3 that are played as they are, so that a start does not wait for a decoder. */
const OPENING = 1;
/** Milliseconds for which a start has the main thread to itself. */
const START_TIME = 100;
/** Seconds of buffer that a trim leaves, so that it cannot cause a stall on a slow link. */
const RESERVE = 3;
const TRIM_ONLY: SpeechSwitches = { trimSilence: true, evenLoudness: false };

/** What a Media Source is playing now. */
export interface Playing {
  readonly context: SourceContext;
  readonly feed: FileFeed;
  /** Seconds on the feeds' timeline. */
  readonly playhead: number;
}

/** What is done to a feed's audio on its way to the Media Source. */
type Treatment = 'none' | 'analysed' | 'levelled';

/** Kept by file, so that what a preload has measured holds from the first sample of its play. */
const gains = new WeakMap<OpenFile, TargetGain>();

function gainOf(file: OpenFile): TargetGain {
  if (!gains.has(file)) gains.set(file, new TargetGain(file.audio));
  return gains.get(file)!;
}

const isMp3 = ({ file }: FileFeed): boolean => file.audio.format.codec === 'mp3';

async function* analysed(runs: AsyncIterable<FileRun>, by: Analysis): AsyncGenerator<FileRun> {
  for await (const run of runs) {
    by.add(run);
    yield run;
  }
  void by.end();
}

/** Applies `trimSilence` and `evenLoudness` to the files that one Media Source plays. */
export class SpeechProcessor {
  readonly #playing: () => Playing;
  readonly #reads = new WeakMap<FileFeed, { treatment: Treatment; analysis?: Analysis }>();
  readonly #trimmer = new Trimmer();
  readonly #attenuator = new Attenuator();

  constructor(playing: () => Playing) {
    this.#playing = playing;
  }

  get gain(): number {
    return this.#attenuator.gain;
  }

  get support(): SpeechSwitches {
    const { feed } = this.#playing();
    if (this.#reads.get(feed)?.analysis?.isUndecodable) return NEITHER;
    // iOS ignores `volume`.
    return !isMp3(feed) && environment.isWebKit && environment.isTouch ? TRIM_ONLY : BOTH;
  }

  /** What the feed's buffered audio needs, if a switch has changed since the feed began to read. */
  needOf(feed: FileFeed): 'reading' | 'replacing' | undefined {
    const given = this.#reads.get(feed)?.treatment ?? 'none';
    const wanted = this.#treatmentFor(feed);
    if (given === wanted) return undefined;
    return [given, wanted].includes('levelled') ? 'replacing' : 'reading';
  }

  /** Gives the runs to append in place of these, which the feed is about to read. */
  process(
    feed: FileFeed,
    runs: AsyncIterable<FileRun>,
    signal: AbortSignal,
  ): AsyncIterable<FileRun> {
    const treatment = this.#treatmentFor(feed);
    const gain = gainOf(feed.file);
    const analysis =
      treatment === 'none' ? undefined : new Analysis(gain, signal, () => this.update());
    this.#reads.set(feed, { treatment, analysis });
    if (!analysis) return runs;

    const { context, feed: current } = this.#playing();
    const isUrgent = context.isStarting && !context.isReady && feed === current;
    if (isUrgent) analysis.delay(sleep(START_TIME, signal));
    if (treatment === 'analysed') return analysed(runs, analysis);
    return new Mp3Leveller(analysis, gain).level(analysed(runs, analysis), {
      urgentUntil: isUrgent ? feed.from - feed.start + OPENING : -Infinity,
      secondsLeft: () => feed.appendedTo - this.#playing().playhead,
    });
  }

  /** Call whenever the playhead, the buffer or a switch has changed. */
  update(): void {
    const { context, feed, playhead } = this.#playing();
    const { trimSilence, evenLoudness } = context.request.speech!;
    const analysis = this.#reads.get(feed)?.analysis;
    const time = playhead - feed.start;
    const limit = feed.status === 'complete' ? feed.end : feed.appendedTo - RESERVE;
    analysis?.forgetPlayed(time);
    const pause = trimSilence ? analysis?.pauseAfter(time) : undefined;
    this.#trimmer.expect(context, pause, limit - feed.start);

    const { gain } = this;
    const isByVolume = evenLoudness && !isMp3(feed);
    this.#attenuator.follow(feed, isByVolume ? gainOf(feed.file).decibels : 0);
    if (gain !== this.gain) context.report();
  }

  #treatmentFor(feed: FileFeed): Treatment {
    const { speech } = this.#playing().context.request;
    if (speech?.evenLoudness && isMp3(feed)) return 'levelled';
    return isEitherOn(speech) ? 'analysed' : 'none';
  }
}
