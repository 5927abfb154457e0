import type { ElementPool } from './element-pool';
import { environment } from './environment';
import { liveEdge, Liveness } from './liveness';
import { readInfo, withoutSource } from './media-info';
import { Pipeline, type PipelineSetup } from './pipeline';
import type { MediaInfo } from './player-types';
import type { RetryPolicy } from './retry';
import type { MediaRequest, OpenSource, StartPoint } from './source';
import { openPlain } from './sources/plain';

export interface DeckConfig extends MediaRequest {
  readonly pool: ElementPool;
  readonly openSource: OpenSource;
  /** Unless it is enabled, a drop is `ended` or `failed`. */
  readonly retry: RetryPolicy;
  /** The app has asked for `crossOrigin`. */
  readonly wantsCors: boolean;
}

type DeckLevels = Record<'volume' | 'gain' | 'speed', number>;

/** GStreamer changes its rate by a seek, and one in a source that cannot seek yet can freeze the page. */
function mayChangeRate({ isReady, isEndless, source }: Pipeline): boolean {
  return !environment.usesGStreamer || (isReady && (!isEndless || !!source.isScripted));
}

/** Holds the pipeline that is heard, and carries the position and the levels from one to the next. */
export class Deck {
  /** One of its pipelines has been ready to play. */
  hasLoaded = false;
  corsFailures = 0;
  readonly liveness: Liveness;
  readonly #config: DeckConfig;
  #pipeline: Pipeline | undefined;
  readonly #levels: DeckLevels = { volume: 100, gain: 1, speed: 1 };
  /** Where the next pipeline starts. */
  #start: StartPoint;
  /** The position at a pipeline's time 0. A station's keeps counting across elements. */
  #origin = 0;

  constructor(config: DeckConfig, position: number) {
    this.#config = config;
    this.#start = { seconds: position / 1000 };
    this.liveness = new Liveness(config);
  }

  get pipeline(): Pipeline | undefined {
    return this.#pipeline;
  }

  get position(): number {
    return this.#origin + (this.pipeline ?? this.#start).seconds * 1000;
  }

  /**
   * How to ask for audio that the page may read. An element sends cookies, and must go on doing so:
   * only a host that refuses them, as one that is open to every origin does, is asked without.
   * The option `crossOrigin` asks without them at once.
   */
  get crossOrigin(): string | undefined {
    const { options, pool, wantsCors } = this.#config;
    const { withCredentials } = options.xhr ?? {};
    if (!wantsCors && !pool.wantsReadable) return undefined;
    const modes = wantsCors ? ['anonymous'] : ['use-credentials', 'anonymous'];
    return (withCredentials ? ['use-credentials'] : modes)[this.corsFailures];
  }

  /** A new pipeline for this URL, which is not yet the deck's own. */
  open(setup: Partial<PipelineSetup>): Pipeline {
    const config = this.#config;
    return new Pipeline({
      request: config,
      pool: config.pool,
      retry: config.retry,
      open: environment.fetch ? config.openSource : openPlain,
      start: this.#start,
      isReload: this.hasLoaded,
      wasOnline: environment.isOnline(),
      crossOrigin: this.crossOrigin,
      ...setup,
    });
  }

  mount(next: Pipeline): void {
    const old = this.#pipeline;
    if (old && next.isEndless) this.#origin = this.position - next.seconds * 1000;
    this.#pipeline = next;
    if (!old) return;
    // Unmute the spare first, since closing the old element takes a moment.
    this.setLevels();
    old.close();
  }

  /** Lets go of the element, and keeps the place. What is live will start afresh. */
  release(isLive: boolean): void {
    const { pipeline } = this;
    if (!pipeline) return;
    const startsAfresh = isLive && pipeline.isEndless;
    if (startsAfresh) this.#origin = this.position;
    this.#start = startsAfresh ? { seconds: 0 } : pipeline.place();
    this.#pipeline = undefined;
    pipeline.close();
  }

  /** Lets go of the element and of the place. */
  reset(): void {
    this.release(false);
    this.#origin = 0;
    this.#start = { seconds: 0 };
  }

  seek(position: number): void {
    this.#start = { seconds: (position - this.#origin) / 1000 };
    this.pipeline?.seek(this.#start.seconds);
  }

  goLive(): void {
    const { pipeline } = this;
    const edge = pipeline?.isReady ? liveEdge(pipeline) : undefined;
    // With no mark, the next element starts at the edge.
    this.#start.mark = undefined;
    if (edge !== undefined) pipeline?.seek(edge);
  }

  /** Gives the pipeline its levels, after these changes. A live edge stays at 1×. */
  setLevels(changes?: Partial<DeckLevels>): void {
    const { volume, gain, speed } = Object.assign(this.#levels, changes);
    const { pipeline } = this;
    if (!pipeline) return;
    const isAtOne =
      speed === 1 || !mayChangeRate(pipeline) || this.liveness.checkAtLiveEdge(pipeline);
    pipeline.setLevels(volume * gain, isAtOne ? 1 : speed);
  }

  /** What is known now, with what stays true of `last` while no audio is loaded. */
  read(last: MediaInfo): MediaInfo {
    const { pipeline } = this;
    return pipeline?.isReady && pipeline.element.readyState
      ? readInfo(pipeline, this.#origin, this.liveness.isStation)
      : withoutSource(last, pipeline?.element);
  }
}
