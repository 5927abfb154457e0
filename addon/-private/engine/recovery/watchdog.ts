import type { FailureReason } from '../../formats/failure-reason';
import { withResolvers, type Resolvers } from '../../utils/async';
import { environment } from '../environment';
import type { Pipeline } from '../pipeline';
import { TIMED_OUT } from '../reasons';
import type { Recoverable } from '../recoverable';
import { setBackgroundTimer } from '../timers';
import { Reconnector } from './reconnector';
import { isStalled, StallDetector } from './stall-detector';
import { cueMirror, isRunningOut } from './standby';

const INTERVAL = 200;
/** A swap has to be made at the right moment. */
const INTERVAL_NEAR_SWAP = 20;
/** A recording with fewer seconds than this buffered is near its swap. */
const NEAR_SWAP = 2;
const MAX_STALL = 30_000;

/** A mirror that waits to take over. */
interface Handover extends Resolvers<void> {
  mirror?: Recoverable;
}

/** Watches a player while it should play or records, and starts a recovery when it drops. */
export class Watchdog {
  readonly #player: Recoverable;
  readonly #controller = new AbortController();
  readonly #signal = this.#controller.signal;
  readonly #detector = new StallDetector();
  readonly #reconnector: Reconnector;
  #timer: { delay: number } | undefined;
  #handover: Handover | undefined;
  #isSlowToStart = false;
  /** A check can fire events that call `check` again. Such a call runs afterwards. */
  #phase: 'idle' | 'checking' | 'asked again' = 'idle';

  constructor(player: Recoverable) {
    this.#player = player;
    this.#reconnector = new Reconnector(player, this.#signal, () => this.check());
  }

  get cause(): FailureReason | undefined {
    return this.#reconnector.cause;
  }

  check(): void {
    if (this.#phase !== 'idle') {
      this.#phase = 'asked again';
      return;
    }
    do {
      this.#phase = 'checking';
      const { pipeline } = this.#player;
      if (pipeline && !this.#signal.aborted) this.#inspect(pipeline);
    } while (this.#phase !== 'checking');
    this.#phase = 'idle';
    this.#checkLater();
  }

  stop(): void {
    this.#controller.abort();
  }

  whenReplaceable(mirror?: Recoverable): Promise<void> {
    const { promise } = (this.#handover = { ...(this.#handover ?? withResolvers()), mirror });
    this.check();
    return promise;
  }

  get #isMirrorNear(): boolean {
    return !!this.#handover && (this.#player.pipeline?.source.recordedAhead ?? 0) < NEAR_SWAP;
  }

  #checkLater(): void {
    const { isStandingBy, nextTryIn } = this.#reconnector;
    // A hidden page runs a chain of timers once a minute, but a single long one on time.
    const delay =
      isStandingBy || this.#isMirrorNear ? INTERVAL_NEAR_SWAP : Math.max(INTERVAL, nextTryIn);
    if (this.#timer?.delay === delay) return;
    const timer = (this.#timer = { delay });
    setBackgroundTimer(delay, this.#signal, () => {
      if (this.#timer !== timer) return;
      this.#timer = undefined;
      this.check();
    });
  }

  #inspect(pipeline: Pipeline): void {
    const player = this.#player;
    const reconnector = this.#reconnector;
    const { isEnabled } = player.retry;
    if (!player.shouldPlay && (!isEnabled || reconnector.hasGivenUp)) return this.stop();
    // A recording can start from its buffer even if its source is down.
    if (player.isStarting && pipeline.hasRecording && !isRunningOut(pipeline)) return;
    this.#detector.observe(pipeline);
    const hasStalled = isStalled(pipeline, player.retry.times);
    const isDown =
      !!pipeline.fault || (hasStalled && (this.#detector.isSure || reconnector.isActive));
    const isLoading = !pipeline.isReady && pipeline.fault?.kind !== 'damage';
    const isReconnecting = reconnector.isActive && (isEnabled || !isDown);

    if (isLoading) this.#watchLoad(pipeline, isDown);
    else if (isReconnecting || (isDown && player.mayReconnect(pipeline)))
      reconnector.update(pipeline, isDown);
    else if (isDown) this.#playOut(pipeline);
    if (this.#signal.aborted || pipeline.signal.aborted) return;

    if (this.#isSlowToStart && !pipeline.isSilent) {
      this.#isSlowToStart = false;
      player.notify('audio-reconnected');
    }
    if (this.#handover) this.#offerToMirror(pipeline, this.#handover);
  }

  /** Watches the reload of a released sound, which gets no retry. */
  #watchLoad(pipeline: Pipeline, isDown: boolean): void {
    if (isDown) this.#playOut(pipeline);
    if (!isDown || this.#isSlowToStart || this.#signal.aborted) return;
    this.#isSlowToStart = true;
    this.#player.notify('mirror-needed');
  }

  /** Without reconnecting, lets the buffer play out, and then ends or fails the player. */
  #playOut(pipeline: Pipeline): void {
    const { fault, source, progress, status, hasRecording } = pipeline;
    const hasRunOut = status === 'waiting' && !pipeline.isEndless;
    // The element of a recording never ends, so that it can be rewound or given more.
    const isPlayedOut = hasRecording && fault && status === 'waiting' && isRunningOut(pipeline);
    if (fault?.kind === 'cut' && !hasRecording) source.finish?.();
    // A browser may put off loading in a hidden page.
    if (!progress.count && environment.isHidden()) progress.restart(environment.now());

    if (fault && (pipeline.isDead || hasRunOut)) this.#player.fail(fault.reason);
    else if (status === 'ended' || isPlayedOut) this.#player.end();
    else if (pipeline.isSilent && progress.idleFor(environment.now()) > MAX_STALL) {
      this.#player.fail(TIMED_OUT);
    }
  }

  #offerToMirror(pipeline: Pipeline, { mirror, resolve }: Handover): void {
    if (this.#player.shouldPlay && (this.#reconnector.isActive || this.#isSlowToStart)) {
      if (this.#isMirrorNear) cueMirror(pipeline, mirror?.pipeline);
      // A new mirror is in sync with the station now, and would fall behind if it waited.
      const isInSync = pipeline.isEndless && !!pipeline.fault && !pipeline.hasRecording;
      if (!(isInSync || isRunningOut(pipeline)) || this.#reconnector.isStandingBy) return;
      resolve();
    }
    this.#handover = undefined;
  }
}
