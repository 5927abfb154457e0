import { childOf } from '../utils/async';
import { backoff } from './backoff';
import { ContentFaults, isNearEnd } from './content-faults';
import { environment } from './environment';
import type { Pipeline } from './pipeline';
import type { Place } from './source';
import { Standby } from './standby';
import type { PlayerEvent, ReconnectConfig } from './types';

export const TIMED_OUT = 'Timed out: the server stopped sending audio';
const NO_RANGES = 'The file cannot be resumed, since its host serves no ranges';
/** A sound that drops again sooner than this has not really recovered. */
const RELAPSE = 3000;
/** Chromium asks for ever for the missing bytes of a file whose length is overstated. */
const LAST_BYTES_TIMEOUT = 3000;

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

interface Outage {
  since: number;
  told: Set<'reconnecting' | 'struggling'>;
  life: AbortController;
  /** The try in hand: a spare element, or a source that connects again by itself. */
  attempt?: Standby | Promise<void>;

  hasFailedTry?: boolean;
  /** Where the audio was when it first seemed to be back. */
  backAt?: number;
}

/** Brings a dropped URL back, with backoff. The failing pipeline is kept until a spare is needed. */
export class Reconnector {
  readonly #player: Recoverable;
  readonly #recheck: () => void;
  readonly #faults = new ContentFaults();
  #outage: Outage | undefined;
  /** The pipeline whose failure has been judged. */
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

  /** Takes the next step, for a pipeline that is down or has been. */
  update(isDown: boolean): void {
    const outage = (this.#outage ??= this.#beginOutage());
    const pipeline = this.#player.pipeline();
    if (!isDown) return this.#confirm(outage, pipeline);
    outage.backAt = undefined;

    if (outage.attempt instanceof Standby) this.#followSpare(outage, outage.attempt);
    else if (!outage.attempt) this.#tryIfDue(outage, pipeline);
    if (pipeline.signal.aborted) return;

    if (pipeline.fault || pipeline.status === 'starved') this.#tell('reconnecting');
    const isSlow = environment.now() - outage.since >= this.#player.times.mirrorAfter;
    if (isSlow && !this.isStandingBy) this.#tell('struggling');
  }

  #beginOutage(): Outage {
    const since = environment.now();
    if (since - this.#recoveredAt > RELAPSE) this.#tries = 0;
    if (this.#tries < 2) this.#nextTryAt = 0;
    return { since, told: new Set(), life: childOf(this.#player.signal) };
  }

  #tell(type: 'reconnecting' | 'struggling'): void {
    const player = this.#player;
    const told = this.#outage?.told;
    if (!told || told.has(type) || player.signal.aborted) return;
    if (type === 'reconnecting' && player.isStarting()) return;
    told.add(type);
    player.notify({ type });
  }

  /** A recovery has worked only once new audio is heard. */
  #confirm(outage: Outage, pipeline: Pipeline): void {
    if (pipeline.isSilent) return;
    outage.backAt ??= pipeline.seconds;
    if (!pipeline.isEndless && pipeline.seconds === outage.backAt) return;
    this.#outage = undefined;
    this.#recoveredAt = environment.now();
    outage.life.abort();
    if (outage.told.size) this.#player.notify({ type: 'recovered' });
  }

  #tryIfDue(outage: Outage, pipeline: Pipeline): void {
    const player = this.#player;
    const { source, fault, gauge } = pipeline;
    // A sound that will not start is a failed load, which has one try.
    if (player.isStarting() && this.#tries && fault?.kind !== 'damage') {
      if (!fault && !outage.hasFailedTry) return;
      return player.fail(fault?.reason ?? TIMED_OUT);
    }
    if (this.#judged !== pipeline && (fault || pipeline.isSilent)) {
      this.#judged = pipeline;
      if (!this.#remedy(pipeline)) return;
    }
    const isFile = !pipeline.isEndless && !source.isScripted && !source.isSegmented;
    if (
      isFile &&
      pipeline.isReady &&
      pipeline.seconds > 2 &&
      !gauge.isSeekable &&
      !environment.isGecko
    ) {
      if (pipeline.isDead) player.fail(NO_RANGES);
      return;
    }
    const needsNetwork =
      pipeline.setup.wasOnline && fault?.kind !== 'damage' && !player.isStarting();
    if (environment.now() < this.#nextTryAt || (needsNetwork && !environment.isOnline())) return;

    this.#nextTryAt =
      environment.now() + backoff(this.#tries++, player.times, environment.random());
    if (this.#tries > 3) this.#tell('struggling');
    if (player.signal.aborted) return;
    if (source.reconnect && !pipeline.isDead) {
      outage.attempt = source.reconnect(outage.life.signal, player.times.tryTimeout).then(() => {
        if (this.#outage === outage) this.#endTry(outage);
        this.#recheck();
      });
    } else {
      const standby = new Standby(pipeline, (start) =>
        player.openSpare(start, pipeline.setup.crossOrigin),
      );
      outage.attempt = standby;
      standby.spare.listener = this.#recheck;
      const close = (): void => void (outage.attempt === standby && standby.spare.close());
      outage.life.signal.addEventListener('abort', close, { signal: standby.spare.signal });
    }
  }

  #endTry(outage: Outage): void {
    outage.attempt = undefined;
    outage.hasFailedTry = true;
    this.#tell('struggling');
  }

  #followSpare(outage: Outage, standby: Standby): void {
    const player = this.#player;
    const { spare } = standby;
    const hasAnswered = spare.element.readyState > 0;
    const lacksLastBytes =
      hasAnswered &&
      !spare.isReady &&
      standby.age > LAST_BYTES_TIMEOUT &&
      isNearEnd(spare.seconds, spare.element.duration);

    if (lacksLastBytes || standby.hasFailed(player.times.tryTimeout)) {
      const isContent = hasAnswered && player.pipeline().isSilent;
      if (standby.hasLostPlace && player.pipeline().isDead) return player.fail(NO_RANGES);
      if (isContent && !this.#remedy(spare)) return;
      spare.close();
      if (this.#nextTryAt) this.#endTry(outage);
      else outage.attempt = undefined;
      return this.#recheck();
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

  /** Deals with a failure that may lie in the audio itself. Returns whether to try again. */
  #remedy(failed: Pipeline): boolean {
    const player = this.#player;
    const { fault, element, source } = failed;
    const isDamage = fault?.kind === 'damage';
    const isLive = failed.isEndless || source.isLive;
    if (!element.readyState && !isDamage) return true;

    const duration = failed.isEndless || (isLive && !isDamage) ? Infinity : element.duration;
    const at = failed.isEndless ? failed.seconds : player.pipeline().seconds;
    const remedy = this.#faults.judge({ at, duration, isDamage });
    if (remedy === 'end') player.end();
    else if (remedy === 'fail') player.fail(fault?.reason ?? TIMED_OUT);
    else if (remedy) {
      player.pipeline().seek(at + remedy);
      this.#tries = this.#nextTryAt = 0;
    }
    return !player.signal.aborted;
  }
}
