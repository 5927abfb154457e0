import type { FailureReason } from '../../formats/failure-reason';
import { childController } from '../../utils/async';
import { environment } from '../environment';
import type { Pipeline } from '../pipeline';
import { TIMED_OUT } from '../reasons';
import type { Recoverable } from '../recoverable';
import { renewForRetry } from '../renewal';
import { Retries } from '../retry';
import { ContentFaults } from './content-faults';
import { Standby } from './standby';

/** After this many tries, look for a mirror even if each try worked for a moment. */
const MANY_TRIES = 3;

type OutageEvent = 'audio-reconnecting' | 'mirror-needed';

interface Outage {
  since: number;
  emitted: Set<OutageEvent>;
  controller: AbortController;
  /** A spare element, or a source's own reconnect. */
  attempt?: Standby | Promise<void>;
  /** The position at which the source first seemed to be back. */
  backAt?: number;
  hasGivenUp?: boolean;
}

/** Brings a dropped URL back, with backoff. The failing pipeline is kept until a spare is needed. */
export class Reconnector {
  /** Why the last try failed. Only a scripted source knows. */
  cause: FailureReason | undefined;
  readonly #player: Recoverable;
  readonly #recheck: () => void;
  readonly #signal: AbortSignal;
  readonly #retries: Retries;
  readonly #faults = new ContentFaults();
  #outage: Outage | undefined;
  #diagnosed: Pipeline | undefined;

  constructor(player: Recoverable, signal: AbortSignal, recheck: () => void) {
    this.#player = player;
    this.#signal = signal;
    this.#recheck = recheck;
    this.#retries = new Retries(player.retry, () => !!player.pipeline?.setup.wasOnline);
    const backOnline = (): void => {
      this.#retries.reset();
      recheck();
    };
    addEventListener('online', backOnline, { signal });
  }

  /** A recording's outage has lasted longer than `giveUpAfter`. */
  get hasGivenUp(): boolean {
    return !!this.#outage?.hasGivenUp;
  }

  get isActive(): boolean {
    return !!this.#outage;
  }

  /** A spare is ready, and waits for the buffered audio to run out. */
  get isStandingBy(): boolean {
    const attempt = this.#outage?.attempt;
    return attempt instanceof Standby && attempt.spare.isReady;
  }

  /** Milliseconds until the next try, or 0 if anything else needs checking first. */
  get nextTryIn(): number {
    const outage = this.#outage;
    const isWaiting = outage && !outage.attempt && outage.emitted.size > 1;
    return isWaiting ? this.#retries.dueIn : 0;
  }

  update(pipeline: Pipeline, isDown: boolean): void {
    const outage = (this.#outage ??= this.#beginOutage(pipeline));
    if (!isDown) return this.#confirm(outage, pipeline);
    outage.backAt = undefined;

    if (outage.attempt instanceof Standby) this.#followSpare(outage, pipeline, outage.attempt);
    else if (!outage.attempt) this.#tryIfDue(outage, pipeline);
    if (pipeline.signal.aborted) return;

    if (pipeline.fault || pipeline.status === 'waiting') this.#emit(outage, 'audio-reconnecting');
    const isSlow = environment.now() - outage.since >= this.#player.retry.times.mirrorAfter;
    if ((isSlow || this.#retries.count > MANY_TRIES) && !this.isStandingBy)
      this.#emit(outage, 'mirror-needed');
  }

  #beginOutage({ hasRecording }: Pipeline): Outage {
    const controller = childController(this.#signal);
    const outage: Outage = { since: environment.now(), emitted: new Set(), controller };
    this.#retries.dropped();
    // The service times out only the outages of playing sounds, so time a recording here.
    if (hasRecording)
      this.#retries.giveUpLater(true, controller.signal, () => (outage.hasGivenUp = true));
    return outage;
  }

  #emit({ emitted, controller }: Outage, type: OutageEvent): void {
    if (emitted.has(type) || controller.signal.aborted || !this.#player.shouldPlay) return;
    if (type === 'audio-reconnecting' && (this.#player.isStarting || this.#mayBeExpiry(emitted)))
      return;
    emitted.add(type);
    this.#player.notify(type);
  }

  /** A name whose address has only expired is no outage to the listener, if the first try works. */
  #mayBeExpiry(emitted: Outage['emitted']): boolean {
    const { request, isEndless } = this.#player.pipeline!;
    return !!request.isResolved && !isEndless && !emitted.has('mirror-needed');
  }

  /** Ends the outage once new audio is audible. A station's audio is always new. */
  #confirm(outage: Outage, pipeline: Pipeline): void {
    const { shouldPlay } = this.#player;
    if (shouldPlay && pipeline.isSilent) return;
    outage.backAt ??= pipeline.seconds;
    if (!pipeline.isEndless && pipeline.seconds === outage.backAt) return;
    this.#outage = this.cause = undefined;
    this.#retries.recovered();
    outage.controller.abort();
    if (outage.emitted.size && shouldPlay) this.#player.notify('audio-reconnected');
  }

  #tryIfDue(outage: Outage, pipeline: Pipeline): void {
    const [player, retries] = [this.#player, this.#retries];
    const { fault, isEndless, setup } = pipeline;
    const isDamage = fault?.kind === 'damage';
    const isRelapse = setup.isSpare && retries.count && !isEndless && pipeline.isSilent;
    if (this.#diagnosed !== pipeline && (isDamage || isRelapse)) {
      this.#diagnosed = pipeline;
      this.#diagnose(pipeline);
      if (outage.controller.signal.aborted) return;
    }
    if (player.isStarting) {
      // A sound that will not start is a failed load, which has one try.
      if (retries.count && !isDamage) return player.fail(this.cause ?? fault?.reason ?? TIMED_OUT);
    } else if (!isDamage && (retries.isOffline || shouldWaitForBrowser(pipeline))) return;
    if (!retries.dueIn) this.#try(outage, pipeline);
  }

  #try(outage: Outage, pipeline: Pipeline): void {
    const player = this.#player;
    const { source, setup } = pipeline;
    const { signal } = outage.controller;
    this.#retries.tried();

    if (source.reconnect && !pipeline.isDead) {
      outage.attempt = reconnect(pipeline, signal).then(() => {
        outage.attempt = undefined;
        this.#emit(outage, 'mirror-needed');
        this.#recheck();
      });
      return;
    }
    const { crossOrigin } = setup;
    const standby = new Standby(pipeline, (start) =>
      player.open({ start, crossOrigin, isSpare: true }),
    );
    const { spare } = (outage.attempt = standby);
    spare.listener = this.#recheck;
    const abandon = (): void => {
      if (outage.attempt === standby) spare.close();
    };
    signal.addEventListener('abort', abandon, { signal: spare.signal });
  }

  #followSpare(outage: Outage, pipeline: Pipeline, standby: Standby): void {
    const player = this.#player;
    const { spare } = standby;
    if (standby.hasFailed(player.retry.times.tryTimeout))
      return this.#dropSpare(outage, pipeline, standby);
    standby.follow();
    if (!standby.isDue) return;
    this.#emit(outage, 'audio-reconnecting');
    // An event listener may have paused the sound.
    if (outage.controller.signal.aborted) return;
    standby.align();
    outage.attempt = undefined;
    player.adopt(spare);
  }

  #dropSpare(outage: Outage, pipeline: Pipeline, { spare, hasLostPlace }: Standby): void {
    const isDamage = spare.fault?.kind === 'damage';
    const hasResponded = isDamage || (spare.element.readyState && !spare.isEndless);
    if (spare.source.isScripted) this.cause = spare.fault?.reason;
    if (hasResponded && pipeline.isSilent) this.#diagnose(spare, hasLostPlace);
    spare.close();
    outage.attempt = undefined;
    if (!isDamage) this.#emit(outage, 'mirror-needed');
    this.#recheck();
  }

  /** The host has responded, so the audio may be damaged. */
  #diagnose(failed: Pipeline, hasLostPlace?: boolean): void {
    if (this.#faults.remedy(this.#player, failed, hasLostPlace)) this.#retries.reset();
  }
}

/** One try by the source itself, at the newest address. */
async function reconnect({ request, retry, source }: Pipeline, signal: AbortSignal): Promise<void> {
  const renewal = renewForRetry(request);
  if (renewal instanceof Promise) await renewal;
  if (!signal.aborted) await source.reconnect?.(signal, retry.times.tryTimeout);
}

/** Without ranges a spare would start over, but the browser can read up to its position. */
function shouldWaitForBrowser({ fault, gauge, isEndless, source }: Pipeline): boolean {
  const isPlainFile = !isEndless && !source.isSegmented && !source.reconnect;
  return isPlainFile && !fault && !(source.isSeekable ?? gauge.isSeekable);
}
