import type { ElementPool } from './element-pool';
import { environment } from './environment';
import { liveEdge, Liveness } from './liveness';
import { readInfo, withoutSource } from './media-info';
import { Pipeline, type PipelineSetup } from './pipeline';
import type { MediaInfo } from './player-types';
import type { RetryPolicy } from './retry';
import type { MediaRequest, OpenSource, StartPoint } from './source';
import { openPlain } from './sources/plain';
import { BOTH } from './speech/types';

export interface DeckConfig extends MediaRequest {
  readonly pool: ElementPool;
  readonly openSource: OpenSource;
  /** With retries disabled, a drop ends or fails the sound. */
  readonly retry: RetryPolicy;
  readonly wantsCors: boolean;
}

type DeckLevels = Record<'volume' | 'gain' | 'speed', number>;

/** Under test support there is no audio to read, and the speech switches show as they would for a file. */
const openFake: OpenSource = (context) => ({ ...openPlain(context), speechSupport: BOTH });

/** GStreamer seeks to change its rate, which can freeze the page if it cannot seek yet. */
function mayChangeRate({ isReady, isEndless, source }: Pipeline): boolean {
  return !environment.usesGStreamer || (isReady && (!isEndless || !!source.isScripted));
}

/** Holds the active pipeline, and carries the position and levels over to the next. */
export class Deck {
  hasLoaded = false;
  corsFailures = 0;
  readonly liveness: Liveness;
  readonly #config: DeckConfig;
  #pipeline: Pipeline | undefined;
  readonly #levels: DeckLevels = { volume: 100, gain: 1, speed: 1 };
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
   * The CORS mode, where Web Audio must read the audio. A plain element sends cookies, so try with
   * credentials first, then without. The option `crossOrigin` sends none from the start.
   */
  get crossOrigin(): string | undefined {
    const { options, pool, wantsCors } = this.#config;
    const { withCredentials } = options.xhr ?? {};
    if (!wantsCors && !pool.wantsReadable) return undefined;
    const modes = wantsCors ? ['anonymous'] : ['use-credentials', 'anonymous'];
    return (withCredentials ? ['use-credentials'] : modes)[this.corsFailures];
  }

  /** A new pipeline for this URL, not yet mounted. */
  open(setup: Partial<PipelineSetup>): Pipeline {
    const config = this.#config;
    return new Pipeline({
      request: config,
      pool: config.pool,
      retry: config.retry,
      open: environment.fetch ? config.openSource : openFake,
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

  /** Releases the element and keeps the position. A station will restart at its live edge. */
  release(isLive: boolean): void {
    const { pipeline } = this;
    if (!pipeline) return;
    const startsAfresh = isLive && pipeline.isEndless;
    if (startsAfresh) this.#origin = this.position;
    this.#start = startsAfresh ? { seconds: 0 } : pipeline.place();
    this.#pipeline = undefined;
    pipeline.close();
  }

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

  /** Applies the levels, with these changes. The live edge always plays at 1×. */
  setLevels(changes?: Partial<DeckLevels>): void {
    const { volume, gain, speed } = Object.assign(this.#levels, changes);
    const { pipeline } = this;
    if (!pipeline) return;
    const isAtOne =
      speed === 1 || !mayChangeRate(pipeline) || this.liveness.checkAtLiveEdge(pipeline);
    pipeline.setLevels(volume * gain * (pipeline.source.gain ?? 1), isAtOne ? 1 : speed);
  }

  /** The current media info. With no audio loaded, keeps what still holds of `last`. */
  read(last: MediaInfo): MediaInfo {
    const { pipeline } = this;
    return pipeline?.isReady && pipeline.element.readyState
      ? readInfo(pipeline, this.#origin, this.liveness.isStation)
      : withoutSource(last, pipeline?.element);
  }
}
