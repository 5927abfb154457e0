import { childOf } from '../utils/async';
import { backoff } from './backoff';
import { ContentFaults } from './content-faults';
import { environment } from './environment';
import type { Pipeline } from './pipeline';
import type { Place } from './source';
import { Standby } from './standby';
import type { PlayerEvent, ReconnectConfig } from './types';

export const TIMED_OUT = 'Timed out: the server stopped sending audio';
const LOST_PLACE = 'The file cannot be resumed: its host serves no ranges, or it has changed';
/** A sound that drops again sooner than this has not really recovered. */
const RELAPSE = 3000;
/** A URL that has needed this many tries is unsteady, even if each of them worked for a moment. */
const MANY_TRIES = 3;

/** What recovery needs of a player. */
export interface Recoverable {
  /** Aborts when the player no longer wants to be heard. */
  readonly signal: AbortSignal;
  readonly times: ReconnectConfig;
  pipeline(): Pipeline;
  /** It was asked to play, and has not sounded since. */
  isStarting(): boolean;
  openSpare(start: Place, crossOrigin?: string): Pipeline;
  adopt(spare: Pipeline): void;
  end(): void;
  fail(error: string): void;
  notify(event: PlayerEvent): void;
}

type News = 'reconnecting' | 'struggling';

interface Outage {
  since: number;
  told: Set<News>;
  life: AbortController;
  /** The try in hand: a spare element, or a source that connects again by itself. */
  attempt?: Standby | Promise<void>;
  /** Where the audio was when it first seemed to be back. */
  backAt?: number;
}

/** Brings a dropped URL back, with backoff. The failing pipeline is kept until a spare is needed. */
export class Reconnector {
  /** Why the last try failed, where its source could tell. An element cannot. */
  cause: string | undefined;
  readonly #player: Recoverable;
  readonly #recheck: () => void;
  readonly #faults = new ContentFaults();
  #outage: Outage | undefined;
  /** The pipeline whose own failure has been judged. */
  #judged: Pipeline | undefined;
  #tries = 0;
  #nextTryAt = 0;
  #recoveredAt = -Infinity;

  constructor(player: Recoverable, recheck: () => void) {
    this.#player = player;
    this.#recheck = recheck;
    const backOnline = (): void => {
      this.#tries = this.#nextTryAt = 0;
      recheck();
    };
    addEventListener('online', backOnline, { signal: player.signal });
  }

  get isActive(): boolean {
    return !!this.#outage;
  }

  /** A spare is ready, and waits for the buffered audio to run out. */
  get isStandingBy(): boolean {
    const attempt = this.#outage?.attempt;
    return attempt instanceof Standby && attempt.spare.isReady;
  }

  /** How long there is nothing to do but wait for the next try. */
  get idleFor(): number {
    const outage = this.#outage;
    const isWaiting = outage && !outage.attempt && outage.told.size > 1;
    return isWaiting ? this.#nextTryAt - environment.now() : 0;
  }

  /** Takes the next step, for a pipeline that is down or has been. */
  update(pipeline: Pipeline, isDown: boolean): void {
    const outage = (this.#outage ??= this.#beginOutage());
    if (!isDown) return this.#confirm(outage, pipeline);
    outage.backAt = undefined;

    if (outage.attempt instanceof Standby) this.#followSpare(outage, pipeline, outage.attempt);
    if (!outage.attempt && !pipeline.signal.aborted && this.#isTryDue(pipeline))
      this.#try(outage, pipeline);
    if (pipeline.signal.aborted) return;

    if (pipeline.fault || pipeline.status === 'starved') this.#tell('reconnecting');
    const isSlow = environment.now() - outage.since >= this.#player.times.mirrorAfter;
    if ((isSlow || this.#tries > MANY_TRIES) && !this.isStandingBy) this.#tell('struggling');
  }

  #beginOutage(): Outage {
    const since = environment.now();
    if (since - this.#recoveredAt > RELAPSE) this.#tries = 0;
    if (this.#tries < 2) this.#nextTryAt = 0;
    return { since, told: new Set(), life: childOf(this.#player.signal) };
  }

  #tell(type: News): void {
    const player = this.#player;
    const told = this.#outage?.told;
    if (!told || told.has(type) || player.signal.aborted) return;
    if (type === 'reconnecting' && player.isStarting()) return;
    told.add(type);
    player.notify({ type });
  }

  /** A recovery has worked only once new audio is heard. All of a station's audio is new. */
  #confirm(outage: Outage, pipeline: Pipeline): void {
    if (pipeline.isSilent) return;
    outage.backAt ??= pipeline.seconds;
    if (!pipeline.isEndless && pipeline.seconds === outage.backAt) return;
    this.#outage = this.cause = undefined;
    this.#recoveredAt = environment.now();
    outage.life.abort();
    if (outage.told.size) this.#player.notify({ type: 'recovered' });
  }

  #isTryDue(pipeline: Pipeline): boolean {
    const player = this.#player;
    const { fault, gauge, setup, source } = pipeline;
    if (this.#judged !== pipeline && (fault || pipeline.isSilent)) {
      this.#judged = pipeline;
      this.#remedy(pipeline);
    }
    const isDamage = fault?.kind === 'damage';
    // A sound that will not start is a failed load, which has one try.
    if (player.isStarting() && this.#tries && !isDamage)
      player.fail(this.cause ?? fault?.reason ?? TIMED_OUT);
    const needsNetwork = setup.wasOnline && !isDamage && !player.isStarting();
    if (player.signal.aborted || (needsNetwork && !environment.isOnline())) return false;
    // Without ranges a spare could only start over, while the browser can read up to its place again.
    const lacksRanges = !fault && !pipeline.isEndless && !source.isScripted && !gauge.isSeekable;
    if (lacksRanges && !source.isSegmented && !player.isStarting()) return false;
    return environment.now() >= this.#nextTryAt;
  }

  #try(outage: Outage, pipeline: Pipeline): void {
    const player = this.#player;
    const { source, setup } = pipeline;
    const { signal } = outage.life;
    this.#nextTryAt =
      environment.now() + backoff(this.#tries++, player.times, environment.random());

    if (source.reconnect && !pipeline.isDead) {
      outage.attempt = source.reconnect(signal, player.times.tryTimeout).then(() => {
        outage.attempt = undefined;
        if (!signal.aborted) this.#tell('struggling');
        this.#recheck();
      });
      return;
    }
    const standby = new Standby(pipeline, (start) => player.openSpare(start, setup.crossOrigin));
    const { spare } = (outage.attempt = standby);
    spare.listener = this.#recheck;
    const abandon = (): void => void (outage.attempt === standby && spare.close());
    signal.addEventListener('abort', abandon, { signal: spare.signal });
  }

  #followSpare(outage: Outage, pipeline: Pipeline, standby: Standby): void {
    const player = this.#player;
    const { spare } = standby;
    if (standby.hasFailed(player.times.tryTimeout)) {
      if (spare.source.isScripted) this.cause = spare.fault?.reason;
      if (standby.hasLostPlace && pipeline.isDead) player.fail(LOST_PLACE);
      else if (pipeline.isSilent) this.#remedy(spare);
      spare.close();
      outage.attempt = undefined;
      if (spare.fault?.kind !== 'damage') this.#tell('struggling');
      return;
    }
    standby.follow();
    if (!standby.isDue) return;
    this.#tell('reconnecting');
    // A listener may have paused the sound on hearing that.
    if (player.signal.aborted) return;
    standby.align();
    outage.attempt = undefined;
    player.adopt(spare);
  }

  /** Deals with a failure that may lie in the audio itself, since its host did answer. */
  #remedy({ fault, element, source, isEndless, seconds }: Pipeline): void {
    const player = this.#player;
    const isDamage = fault?.kind === 'damage';
    if (!element.readyState && !isDamage) return;

    const heard = player.pipeline();
    const at = isEndless ? seconds : heard.seconds;
    const hasNoEnd = isEndless || (source.isLive && !isDamage);
    const remedy = this.#faults.judge({
      at,
      isDamage,
      duration: hasNoEnd ? Infinity : element.duration,
    });
    if (remedy === 'end') player.end();
    else if (remedy === 'fail') player.fail(fault?.reason ?? TIMED_OUT);
    else if (remedy) {
      heard.seek(at + remedy);
      this.#tries = this.#nextTryAt = 0;
    }
  }
}
