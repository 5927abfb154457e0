import type HlsJs from 'hls.js';
import type { ErrorData, Fragment, HlsConfig, LevelDetails } from 'hls.js';
import { UNSUPPORTED } from '../../formats/error-text';
import { CodedError } from '../../formats/failure-reason';
import { toNumber } from '../../formats/numbers';
import { onAbort } from '../../utils/async';
import { GStreamerDemuxer } from '../gstreamer/demuxer';
import { HAVE_FUTURE_DATA } from '../media-element';
import { isRefusal } from '../network';
import { unsupported } from '../reasons';
import { renewForRetry } from '../renewal';
import type { Source, SourceContext } from '../source';
import { reportDetails } from './hls-details';
import { HlsGaps } from './hls-gaps';
import { explain, HlsRequests } from './hls-requests';

/** A position in a live playlist, whose timeline restarts with each hls.js instance. */
interface Mark {
  segment: number;
  date: number | null;
  offset: number;
}

const DEFAULTS: Partial<HlsConfig> = {
  backBufferLength: 60,
  startFragPrefetch: true,
  // An interstitial reloads the element for its advert.
  enableInterstitialPlayback: false,
  // hls.js would retry a dead playlist for a minute. The race and recovery do the retrying.
  manifestLoadPolicy: {
    default: {
      maxTimeToFirstByteMs: 20_000,
      maxLoadTimeMs: 20_000,
      timeoutRetry: null,
      errorRetry: null,
    },
  },
};

/** Prefers the date, since an encoder that restarts reuses its sequence numbers. */
function findMark(
  { fragments }: LevelDetails,
  { segment, date, offset }: Mark,
): number | undefined {
  const fragment = fragments.find(({ sn, programDateTime }) =>
    date && programDateTime ? Math.abs(programDateTime - date) < 500 : sn === segment,
  );
  return fragment && fragment.start + offset;
}

class HlsSource implements Source {
  readonly isScripted = true;
  readonly isSegmented = true;
  readonly isSeekable = true;
  readonly #context: SourceContext;
  readonly #hls: HlsJs;
  readonly #gaps: HlsGaps;
  readonly #demuxer: GStreamerDemuxer | undefined;
  #playlist: LevelDetails | undefined;
  /** While `resuming`, `#playlist` dates from before the pause. */
  #status: 'loading' | 'stopped' | 'resuming' = 'loading';
  #isAtEdge = true;
  #wantsEdge = false;
  #hasAudio = false;
  /** The app is asked for a new token once, until a segment has come. */
  #renewal: 'unused' | 'pending' | 'used' = 'unused';

  constructor(context: SourceContext, Hls: typeof HlsJs, config?: Partial<HlsConfig>) {
    const requests = new HlsRequests(context);
    const hls = new Hls({
      ...DEFAULTS,
      ...config,
      autoStartLoad: false,
      ...requests.hooks(config),
    });
    this.#context = context;
    this.#hls = hls;
    this.#gaps = new HlsGaps(context, hls, requests);
    if (context.environment.usesGStreamer) this.#demuxer = new GStreamerDemuxer(hls, Hls);
    onAbort(context.signal, () => hls.destroy());
    hls.on(Hls.Events.MANIFEST_PARSED, () =>
      hls.startLoad(context.start.mark ? -1 : this.#askedStart() || -1),
    );
    hls.once(Hls.Events.LEVEL_UPDATED, (_, { details }) => this.#begin(details));
    hls.on(Hls.Events.LEVEL_UPDATED, (_, { details }) => this.#listed(details));
    hls.on(Hls.Events.FRAG_BUFFERED, () => this.#buffered());
    hls.on(Hls.Events.ERROR, (_, error) => void this.#failed(error));
    context.listen('waiting', () => this.#jumpGap());
    reportDetails(context, hls, Hls);
    hls.loadSource(context.request.url);
    hls.attachMedia(context.element);
  }

  get backend(): HlsJs {
    return this.#hls;
  }

  get isLive(): boolean {
    return !!this.#playlist?.live;
  }

  window(): [number, number] | undefined {
    if (!this.#playlist?.live) return undefined;
    const { fragmentStart, edge, targetduration } = this.#playlist;
    return [fragmentStart, Math.max(fragmentStart, edge - targetduration)];
  }

  liveEdge(): number | undefined {
    return (this.isLive && this.#hls.liveSyncPosition) || this.window()?.[0];
  }

  isAtLiveEdge(): boolean {
    const edge = this.liveEdge();
    if (edge === undefined) return false;
    // The edge moves a segment at a time, and the speed should not flip with each.
    const slack = this.#isAtEdge ? this.#playlist!.targetduration + 1 : 0;
    return (this.#isAtEdge =
      !this.#context.isReady || this.#context.element.currentTime > edge - slack);
  }

  mark(time: number): Mark | undefined {
    const playlist = this.#playlist;
    if (!playlist?.live) return undefined;
    const fragment = playlist.fragments.findLast(({ start }) => start <= time + 0.1);
    return {
      segment: fragment?.sn ?? -1,
      date: fragment?.programDateTime ?? null,
      offset: time - (fragment?.start ?? 0),
    };
  }

  seek(time: number): void {
    const { element, isReady } = this.#context;
    this.#wantsEdge = this.#status !== 'loading' && time >= (this.liveEdge() ?? Infinity) - 0.1;
    element.currentTime = time;
    if (this.#playlist && !isReady) this.#hls.startLoad(time);
    else if (this.#demuxer?.takes(this.#gaps.timeAfterGap(time) ?? time) === false)
      this.#context.reopen();
  }

  pause(): void {
    if (!this.#context.isReady || this.#status === 'stopped') return;
    this.#status = 'stopped';
    this.#hls.stopLoad();
    this.#gapTimer()?.clearInterval?.();
  }

  play(): void {
    if (this.#status !== 'stopped') return;
    this.#status = 'resuming';
    this.#gapTimer()?.setInterval?.(100);
    this.#demuxer?.reset();
    this.#hls.startLoad(this.#context.element.currentTime, true);
  }

  /** hls.js polls even when stopped. Only this private member stops it, so a test guards it. */
  #gapTimer(): { setInterval?(ms: number): void; clearInterval?(): void } | undefined {
    return (this.#hls as unknown as { gapController?: object }).gapController;
  }

  #askedStart(): number {
    const { start, isReload, request } = this.#context;
    return (
      start.seconds || (isReload ? 0 : Math.max(0, toNumber(request.options.startPosition) ?? 0))
    );
  }

  /** Checks the start position against the timeline, which is only now known. */
  #begin(playlist: LevelDetails): void {
    const { start, isReload } = this.#context;
    const asked = start.mark ? findMark(playlist, start.mark as Mark) : this.#askedStart();
    const isStale = playlist.live && isReload && !start.mark;
    const isValid = asked && !isStale && asked < playlist.edge + (start.mark ? 1 : 0);
    this.#context.arrived();
    if (isValid || this.#askedStart())
      this.#hls.startLoad(isValid ? asked : playlist.live ? -1 : 0);
  }

  #listed(playlist: LevelDetails): void {
    const { element } = this.#context;
    const isOutOfWindow = element.currentTime < playlist.fragmentStart;
    this.#playlist = playlist;
    this.#gaps.markGaps();
    if (this.#status === 'resuming' && playlist.live && (isOutOfWindow || this.#wantsEdge)) {
      element.currentTime = this.liveEdge()!;
    }
    if (this.#status === 'resuming') this.#status = 'loading';
    this.#context.report();
  }

  #buffered(): void {
    this.#hasAudio = true;
    if (this.#renewal === 'used') this.#renewal = 'unused';
    this.#context.arrived();
    this.#jumpGap();
  }

  #jumpGap(): void {
    const { element, isReady } = this.#context;
    const time = this.#gaps.timeAfterGap(element.currentTime);
    if (time === undefined || !this.#hasAudio || element.readyState >= HAVE_FUTURE_DATA) return;
    if (time < Infinity) element.currentTime = time + 0.05;
    else if (isReady && !this.isLive) element.currentTime = element.duration;
  }

  async #failed(error: ErrorData): Promise<void> {
    if (this.#renewal === 'pending') return;
    if (this.#isWorthRenewing(error) && (await this.#renewAndResume())) return;
    // The `await` also leaves hls.js's own handlers, inside which it must not be destroyed.
    const isSkipped = await this.#gaps.skip(error);
    if (this.#context.signal.aborted) return;
    if (isSkipped) return this.#loadPastGap(error.frag!);
    const isRefused = (error.response?.code ?? 0) >= 400 || /^fragParsing/.test(error.details);
    const isFailedLoad = isRefused && !this.#hasAudio && this.#hls.levels.length < 2;
    if (error.fatal || isFailedLoad) this.#context.cut(explain(error));
  }

  #isWorthRenewing({ response }: ErrorData): boolean {
    return this.#hasAudio && this.#renewal === 'unused' && isRefusal(response?.code);
  }

  /** Resolves with whether there was a newer address or token to go on with. */
  async #renewAndResume(): Promise<boolean> {
    const { element, request, signal } = this.#context;
    const renewal = renewForRetry(request);
    if (!renewal) return false;
    this.#renewal = 'pending';
    const hasChanged = await renewal;
    this.#renewal = 'used';
    if (hasChanged && !signal.aborted && this.#status !== 'stopped')
      this.#hls.startLoad(element.currentTime, true);
    return hasChanged;
  }

  #loadPastGap({ end }: Fragment): void {
    this.#context.arrived();
    if (this.#status === 'stopped') return;
    this.#demuxer?.reset();
    this.#hls.startLoad(this.#hasAudio ? this.#context.element.currentTime : end, this.#hasAudio);
    this.#jumpGap();
  }
}

export function open(context: SourceContext, Hls: typeof HlsJs, config?: object): Source {
  context.signal.throwIfAborted();
  if (!Hls.isSupported())
    throw new CodedError(unsupported(`${UNSUPPORTED}: this browser has no Media Source for HLS`));
  return new HlsSource(context, Hls, config);
}
