import { childOf, pending, type Pending } from '../utils/async';
import { environment } from './environment';
import type { Pipeline } from './pipeline';
import { Reconnector } from './reconnector';
import { TIMED_OUT, type Recoverable } from './recoverable';
import { isStalled, StallDetector } from './stall-detector';
import { isRunningOut } from './standby';
import { schedule } from './timers';

const INTERVAL = 200;
/** A swap has to be made at the right moment. */
const INTERVAL_NEAR_SWAP = 20;
const LONGEST_STALL = 30_000;

/** Watches a player for as long as it wants to be heard, and starts a recovery when it drops. */
export class Watchdog {
  readonly #player: Recoverable;
  readonly #signal: AbortSignal;
  readonly #detector = new StallDetector();
  readonly #reconnector: Reconnector;
  #timer: AbortController | undefined;
  #mirror: Pending<void> | undefined;
  #isSlowToStart = false;
  /** A check can cause the events that ask for one. Those wait until it is over. */
  #phase: 'idle' | 'checking' | 'asked again' = 'idle';

  constructor(player: Recoverable) {
    this.#player = player;
    this.#signal = player.signal;
    this.#reconnector = new Reconnector(player, () => this.check());
  }

  get cause(): string | undefined {
    return this.#reconnector.cause;
  }

  check(): void {
    const signal = this.#signal;
    if (this.#phase !== 'idle') return void (this.#phase = 'asked again');
    do {
      this.#phase = 'checking';
      if (!signal.aborted) this.#inspect(this.#player.pipeline!);
    } while (this.#phase !== 'checking');
    this.#phase = 'idle';

    const { isStandingBy, idleFor } = this.#reconnector;
    // A hidden page runs a chain of timers once a minute, but a single long one on time.
    const delay = isStandingBy || this.#mirror ? INTERVAL_NEAR_SWAP : Math.max(INTERVAL, idleFor);
    this.#timer?.abort();
    this.#timer = childOf(signal);
    schedule(delay, this.#timer.signal, () => this.check());
  }

  whenReplaceable(): Promise<void> {
    const { promise } = (this.#mirror ??= pending());
    this.check();
    return promise;
  }

  #inspect(pipeline: Pipeline): void {
    const player = this.#player;
    const reconnector = this.#reconnector;
    this.#detector.observe(pipeline);
    const hasStalled = isStalled(pipeline, player.times);
    const isDown =
      !!pipeline.fault || (hasStalled && (this.#detector.isSure || reconnector.isActive));
    const isLoading = !pipeline.isReady && pipeline.fault?.kind !== 'damage';

    if (isLoading) this.#watchLoad(pipeline, isDown);
    else if (reconnector.isActive || (isDown && player.mayReconnect()))
      reconnector.update(pipeline, isDown);
    else if (isDown) this.#letEnd(pipeline);
    if (this.#signal.aborted || pipeline.signal.aborted) return;

    if (this.#isSlowToStart && !pipeline.isSilent) {
      this.#isSlowToStart = false;
      player.notify('recovered');
    }
    if (this.#mirror) this.#offerToMirror(pipeline);
  }

  /** A released sound is loading again, and that is its one try. */
  #watchLoad(pipeline: Pipeline, isDown: boolean): void {
    if (isDown) this.#letEnd(pipeline);
    if (!isDown || this.#isSlowToStart || this.#signal.aborted) return;
    this.#isSlowToStart = true;
    this.#player.notify('struggling');
  }

  /** With no reconnecting, what has ended has ended, and what has failed has failed. */
  #letEnd(pipeline: Pipeline): void {
    const { fault, source, arrivals, status } = pipeline;
    const hasRunOut = status === 'starved' && !pipeline.isEndless;
    if (fault?.kind === 'cut') source.finish?.();
    // A browser may put off loading in a hidden page.
    if (!arrivals.count && environment.isHidden()) arrivals.restart(environment.now());

    if (fault && (pipeline.isDead || hasRunOut)) this.#player.fail(fault.reason);
    else if (status === 'ended') this.#player.end();
    else if (pipeline.isSilent && arrivals.quietFor(environment.now()) > LONGEST_STALL) {
      this.#player.fail(TIMED_OUT);
    }
  }

  #offerToMirror(pipeline: Pipeline): void {
    const isInTrouble = this.#reconnector.isActive || this.#isSlowToStart;
    // A mirror that has just connected is about level with a station, and would fall behind.
    const isDue = isRunningOut(pipeline) || (pipeline.isEndless && !!pipeline.fault);
    if (isInTrouble && (!isDue || this.#reconnector.isStandingBy)) return;
    if (isInTrouble) this.#mirror?.resolve();
    this.#mirror = undefined;
  }
}
