import { childOf, ignore } from '../utils/async';
import { backoff, sleep } from './backoff';
import type { ContentFaults } from './content-faults';
import { environment } from './environment';
import type { Pipeline } from './pipeline';
import { TIMED_OUT, type Recoverable } from './recoverable';
import { Standby } from './standby';

/** The next try does not wait longer than this for the code that judges a failure. */
const JUDGING_TIMEOUT = 1000;
/** A sound that drops again sooner than this has not really recovered. */
const RELAPSE = 3000;
/** A URL that has needed this many tries is unsteady, even if each of them worked for a moment. */
const MANY_TRIES = 3;

type News = 'reconnecting' | 'struggling';

interface Outage {
  since: number;
  told: Set<News>;
  life: AbortController;
  /** A spare element, or a step to wait for, such as a source that connects again by itself. */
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
  readonly #signal: AbortSignal;
  #faults: ContentFaults | undefined;
  #outage: Outage | undefined;
  /** The pipeline whose own failure has been judged. */
  #judged: Pipeline | undefined;
  #tries = 0;
  #nextTryAt = 0;
  #recoveredAt = -Infinity;

  constructor(player: Recoverable, recheck: () => void) {
    this.#player = player;
    this.#signal = player.signal;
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
    else if (!outage.attempt) this.#tryIfDue(outage, pipeline);
    if (pipeline.signal.aborted) return;

    if (pipeline.fault || pipeline.status === 'starved') this.#tell(outage, 'reconnecting');
    const isSlow = environment.now() - outage.since >= this.#player.times.mirrorAfter;
    if ((isSlow || this.#tries > MANY_TRIES) && !this.isStandingBy)
      this.#tell(outage, 'struggling');
  }

  #beginOutage(): Outage {
    const since = environment.now();
    if (since - this.#recoveredAt > RELAPSE) this.#tries = 0;
    if (this.#tries < 2) this.#nextTryAt = 0;
    return { since, told: new Set(), life: childOf(this.#signal) };
  }

  #tell({ told, life }: Outage, type: News): void {
    if (told.has(type) || life.signal.aborted) return;
    if (type === 'reconnecting' && this.#player.isStarting) return;
    told.add(type);
    this.#player.notify(type);
  }

  /** A recovery has worked only once new audio is heard. All of a station's audio is new. */
  #confirm(outage: Outage, pipeline: Pipeline): void {
    if (pipeline.isSilent) return;
    outage.backAt ??= pipeline.seconds;
    if (!pipeline.isEndless && pipeline.seconds === outage.backAt) return;
    this.#outage = this.cause = undefined;
    this.#recoveredAt = environment.now();
    outage.life.abort();
    if (outage.told.size) this.#player.notify('recovered');
  }

  #tryIfDue(outage: Outage, pipeline: Pipeline): void {
    const player = this.#player;
    const { fault, gauge, isEndless, setup, source } = pipeline;
    const isDamage = fault?.kind === 'damage';
    const isRelapse = setup.isSpare && this.#tries && !isEndless && pipeline.isSilent;
    if (this.#judged !== pipeline && (isDamage || isRelapse)) {
      this.#judged = pipeline;
      return this.#wait(outage, this.#judge(outage, pipeline));
    }
    if (player.isStarting) {
      // A sound that will not start is a failed load, which has one try.
      if (this.#tries && !isDamage) return player.fail(this.cause ?? fault?.reason ?? TIMED_OUT);
    } else if (!isDamage) {
      // Without ranges a spare could only start over, while the browser can read up to its place again.
      const lacksRanges =
        !fault && !isEndless && !source.isSegmented && !(source.isSeekable ?? gauge.isSeekable);
      if ((lacksRanges && !source.reconnect) || (setup.wasOnline && !environment.isOnline()))
        return;
    }
    if (environment.now() >= this.#nextTryAt) this.#try(outage, pipeline);
  }

  #try(outage: Outage, pipeline: Pipeline): void {
    const player = this.#player;
    const { source, setup } = pipeline;
    const { signal } = outage.life;
    this.#nextTryAt =
      environment.now() + backoff(this.#tries++, player.times, environment.random());

    if (source.reconnect && !pipeline.isDead) {
      const failure = source.reconnect(signal, player.times.tryTimeout);
      return this.#wait(
        outage,
        failure.then(() => this.#tell(outage, 'struggling')),
      );
    }
    const { crossOrigin } = setup;
    const standby = new Standby(pipeline, (start) =>
      player.open({ start, crossOrigin, isSpare: true }),
    );
    const { spare } = (outage.attempt = standby);
    spare.listener = this.#recheck;
    const abandon = (): void => void (outage.attempt === standby && spare.close());
    signal.addEventListener('abort', abandon, { signal: spare.signal });
  }

  #followSpare(outage: Outage, pipeline: Pipeline, standby: Standby): void {
    const player = this.#player;
    const { spare } = standby;
    if (standby.hasFailed(player.times.tryTimeout)) {
      const isDamage = spare.fault?.kind === 'damage';
      const hasAnswered = isDamage || (spare.element.readyState && !spare.isEndless);
      const judging =
        hasAnswered && pipeline.isSilent && this.#judge(outage, spare, standby.hasLostPlace);
      if (spare.source.isScripted) this.cause = spare.fault?.reason;
      this.#wait(
        outage,
        Promise.resolve(judging).then(() => spare.close()),
      );
      if (!isDamage) this.#tell(outage, 'struggling');
      return;
    }
    standby.follow();
    if (!standby.isDue) return;
    this.#tell(outage, 'reconnecting');
    // A listener may have paused the sound on hearing that.
    if (outage.life.signal.aborted) return;
    standby.align();
    outage.attempt = undefined;
    player.adopt(spare);
  }

  /** Holds the next try back until this is done. */
  #wait(outage: Outage, step: Promise<unknown>): void {
    outage.attempt = step.then(() => {
      outage.attempt = undefined;
      this.#recheck();
    });
  }

  /** The host has answered, so the fault may lie in the audio. Without the code for that, it is just tried again. */
  async #judge({ life }: Outage, failed: Pipeline, hasLostPlace?: boolean): Promise<void> {
    const loading = import('./content-faults').catch(ignore);
    const part = await Promise.race([loading, sleep(JUDGING_TIMEOUT, failed.signal)]);
    if (!part || life.signal.aborted) return;
    this.#faults ??= new part.ContentFaults();
    if (this.#faults.remedy(this.#player, failed, hasLostPlace)) this.#tries = this.#nextTryAt = 0;
  }
}
