import { clamp } from '../../formats/numbers';
import { environment } from '../environment';
import type { Pipeline } from '../pipeline';
import type { StartPoint } from '../source';
import { playableAhead } from './stall-detector';

/** Seconds left when the swap is made. An HLS spare starts exactly at the buffer's end. */
const SWAP_MARGIN = 0.35;
const SWAP_MARGIN_HLS = 0.05;
/** Seconds of a file that a browser may show as buffered, and yet not play. */
const OVERCLAIMED = 2.5;
/** Seconds by which two elements may differ and still count as in sync. */
const SYNC_TOLERANCE = 0.05;
/** When the network returns, a stalled socket can resume this many ms after a new one. */
const TIME_TO_WAKE = 1000;
const SLOW_ANSWER = 500;
/** If the spare got another version of the file, wait this long for the stalled socket. */
const TIME_TO_WAKE_VERSION = 20_000;
/** Durations that differ by more seconds than this belong to two versions of a file. */
const SAME_LENGTH = 0.5;
/** Chromium asks for ever for the missing bytes of a file whose length is overstated. */
const LAST_BYTES_TIMEOUT = 3000;
/** A mirror is cued to a recording's exact end, so this is only the output latency. */
const SWAP_MARGIN_RECORDING = 0.12;
/** GStreamer drops the audio in its output buffer when an element is closed. */
const SWAP_MARGIN_GSTREAMER = 0.06;
/** A silent recording with more seconds than this buffered is only seeking or starting. */
const UNPLAYABLE_TAIL = 1;

/** Whether a failing pipeline's audio has run out, or is about to. */
export function isRunningOut(pipeline: Pipeline): boolean {
  const { source, isSilent } = pipeline;
  if (pipeline.hasRecording) {
    const tail = environment.usesGStreamer ? SWAP_MARGIN_GSTREAMER : SWAP_MARGIN_RECORDING;
    return source.recordedAhead! < (isSilent ? UNPLAYABLE_TAIL : tail);
  }
  const margin = source.isSegmented ? SWAP_MARGIN_HLS : SWAP_MARGIN;
  return isSilent || playableAhead(pipeline) < margin;
}

/** Moves a mirror's recording to the audio that follows the old one's last. */
export function cueMirror(old: Pipeline, mirror: Pipeline | undefined): void {
  if (!old.hasRecording || !mirror?.hasRecording) return;
  const end = mirror.source.findEndOf?.(old.source);
  if (end !== undefined && Math.abs(mirror.seconds - end) > SYNC_TOLERANCE) mirror.seek(end);
}

/** Whether a file that stops here may only have overstated its length. */
export function isNearEnd(at: number, duration: number): boolean {
  return duration - at < clamp(duration / 20, 3, 15);
}

/** Where the old pipeline's buffer will run out. */
function startAfter(old: Pipeline): StartPoint {
  if (old.isEndless) return { seconds: 0 };
  if (old.isSilent) return old.place();
  const overclaimed = old.source.isSegmented ? 0 : OVERCLAIMED;
  return old.place(Math.max(old.seconds, old.gauge.bufferedUntil - overclaimed));
}

/** A muted spare pipeline, kept in sync with the active one until it can take over. */
export class Standby {
  readonly spare: Pipeline;
  readonly #old: Pipeline;
  readonly #openedAt = environment.now();
  #readyAt: number | undefined;

  constructor(old: Pipeline, open: (start: StartPoint) => Pipeline) {
    this.#old = old;
    this.spare = open(startAfter(old));
    this.spare.setLevels(0, 1);
    if (old.isEndless) this.spare.play();
  }

  /** The spare started over: the host has no ranges, or the file is now shorter. */
  get hasLostPlace(): boolean {
    const { spare } = this;
    const isFile = !this.#old.isEndless && !spare.source.isLive;
    return isFile && spare.isReady && spare.setup.start.seconds - spare.seconds > 2;
  }

  /** The spare's version has other adverts in it, and the old socket may yet resume. */
  get #waitsForFirstVersion(): boolean {
    const [old, spare] = [this.#old, this.spare];
    if (old.fault || old.isEndless || old.source.isSegmented) return false;
    const isOtherVersion = Math.abs(spare.statedDuration - old.statedDuration) > SAME_LENGTH;
    return isOtherVersion && environment.now() - this.#openedAt < TIME_TO_WAKE_VERSION;
  }

  /** Whether to swap now. A stalled socket first gets a moment to resume, which loses nothing. */
  get isDue(): boolean {
    const old = this.#old;
    if (this.#readyAt === undefined || !isRunningOut(old) || this.#waitsForFirstVersion)
      return false;
    const mayWake = !old.fault && this.#readyAt - this.#openedAt > SLOW_ANSWER && old.isEndless;
    return !mayWake || environment.now() - this.#readyAt > TIME_TO_WAKE;
  }

  hasFailed(timeout: number): boolean {
    const { spare } = this;
    const now = environment.now();
    if (spare.isDead) return true;
    if (this.#waitsForFirstVersion) return false;
    if (spare.isReady) return spare.status === 'ended' || this.hasLostPlace;
    const isAtLastBytes =
      spare.element.readyState > 0 && isNearEnd(spare.seconds, spare.element.duration);
    return (
      spare.progress.idleFor(now) > timeout ||
      (isAtLastBytes && now - this.#openedAt > LAST_BYTES_TIMEOUT)
    );
  }

  /**
   * Seconds by which the spare is ahead. A server sends each new listener the same burst of the
   * past, so two elements are in sync when each is equally far behind its `onAirAt`.
   */
  get #lead(): number {
    const [old, spare] = [this.#old, this.spare];
    return spare.onAirAt + spare.element.currentTime - (old.onAirAt + old.seconds);
  }

  /** Holds a station's spare back while it is ahead. */
  follow(): void {
    const { spare } = this;
    if (!spare.isReady) return;
    this.#readyAt ??= environment.now();
    // Over GStreamer, a spare that is paused before it is audible would start late again.
    if (!this.#old.isEndless || spare.gstreamer?.isLate) return;
    const isHeld = spare.status === 'paused';
    if (isHeld && this.#lead <= 0) spare.play();
    else if (!isHeld && this.#lead > 2 * SYNC_TOLERANCE) spare.pause();
  }

  /** Seeks a file's spare to the active pipeline's position. */
  align(): void {
    const [old, spare] = [this.#old, this.spare];
    if (old.isEndless || spare.source.isLive) return;
    const slack = old.source.isSegmented && !old.isDead ? 1 : SYNC_TOLERANCE;
    if (Math.abs(spare.seconds - old.seconds) > slack) spare.seek(old.seconds);
  }
}
