import { childController, onAbort, withResolvers } from '../../utils/async';
import { HAVE_FUTURE_DATA } from '../media-element';
import type { MediaRequest, Source, SourceContext, Successor } from '../source';
import { speechScript } from '../speech/script';
import type { SpeechProcessor } from '../speech/speech-processor';
import { BOTH, isEitherOn, type SpeechSwitches } from '../speech/types';
import { keepEnded } from './ended-file';
import { FileFeed, type FeedListener, type OpenFile } from './file-feed';
import { GapController, RUNNING_OUT } from './gap-controller';
import { ItemClock } from './item-clock';
import { OutageWatch } from './outage-watch';
import { MediaSourceWriter, ROUNDING } from './writer';

/** Seconds to append ahead of the playhead: once played, and while only preloaded. */
const AHEAD = 90;
const AHEAD_UNPLAYED = 10;
/** With a speech switch on, all that is appended is analysed, which would keep a start busy. */
const AHEAD_ANALYSED = 30;
/** Chromium holds 12 MB of audio at most, which is little of a lossless file. */
const MAX_BYTES_AHEAD = 4 * 2 ** 20;
/** After a full buffer, aim for this share of it. Under `MIN_AHEAD` seconds, fall back. */
const SHARE_WHEN_FULL = 0.75;
const MIN_AHEAD = 2;
/** Seconds before the end at which to call `endOfStream`, unless a file follows. */
const END_OF_STREAM_LEAD = 0.8;
/** A successor that is still loading is waited for until this many seconds before the end. */
const SUCCESSOR_DEADLINE = 0.3;
/** Seconds that a browser may have decoded ahead. Replacing that audio would be heard. */
const DECODED_AHEAD = 2.5;

/** Sounds to leave to a plain element, which tolerates damage that Media Source does not. */
export const unplayable = new WeakSet<MediaRequest>();

/** Plays a file through Media Source, and after it any that are joined to it, on one element. */
export class FileSequence implements Source {
  readonly isScripted = true;
  readonly isSeekable = true;
  // WebKitGTK starts playing by itself when a Media Source that has ended is rewound and refilled.
  readonly closesAtEnd = true;
  /** Resolves with whether the element could decode the first audio. */
  readonly started = withResolvers<boolean>();
  readonly #controller = new AbortController();
  readonly #writer: MediaSourceWriter;
  readonly #clock: ItemClock;
  readonly #gaps: GapController;
  /** The context of the player whose file is playing. */
  #context: SourceContext;
  #current: FileFeed;
  #outages!: OutageWatch;
  #successor: Successor | undefined;
  /** The successor's feed, once the current file's exact end is known. */
  #next: FileFeed | undefined;
  /** Missing until a speech switch has been on, and its script has come. */
  #speech: SpeechProcessor | undefined;
  #joinTimer: AbortController | undefined;
  #change = withResolvers();
  #duration = 0;
  #ahead = AHEAD;
  #hasPlayed = false;
  #hasStarted = false;

  readonly #listener: FeedListener = {
    process: (feed, runs, signal) => this.#speech?.process(feed, runs, signal) ?? runs,
    whenNeeded: (feed, time) => this.#whenNeeded(feed, time),
    shrinkBuffer: (time) => this.#shrinkBuffer(time),
    arrived: (feed) => feed === this.#current && this.#context.arrived(),
    changed: () => this.#update(),
  };

  constructor(context: SourceContext, file: OpenFile) {
    const { element } = context;
    const { signal } = this.#controller;
    this.#context = context;
    this.#clock = new ItemClock(element);
    this.#writer = new MediaSourceWriter(element, signal);
    this.#gaps = new GapController(this.#writer);
    this.#current = this.#feedOf(file, 0);
    onAbort(signal, () => {
      this.#clock.restore();
      this.#change.resolve();
      this.started.resolve(false);
    });
    for (const [name, handler] of Object.entries(this.#handlers())) {
      element.addEventListener(name, handler, { signal, capture: true });
    }
    this.#serve(context);

    this.#updateDuration();
    context.request.speech?.onChange(signal, () => this.#update());
    this.#addSpeech();
    this.#refill(this.#start);
  }

  get gain(): number | undefined {
    return this.#speech?.gain;
  }

  get speechSupport(): SpeechSwitches {
    return this.#speech?.support ?? BOTH;
  }

  get file(): OpenFile {
    return this.#current.file;
  }

  get #isJoined(): boolean {
    return !!this.#next && this.#next.appendedTo > this.#next.start;
  }

  /** Sets or replaces the file that follows the current one. */
  join(successor: Successor | undefined): void {
    const isTheSame = successor?.source === this.#successor?.source;
    this.#successor = successor;
    if (!isTheSame) this.#dropNext();
    this.#update();
  }

  reconnect(signal: AbortSignal, timeout: number): Promise<void> {
    if (this.#gaps.hasDecoderStopped(this.#clock.time)) this.#fallBack();
    else this.#recoverFromStall();
    return this.#outages.reconnect(signal, timeout);
  }

  play(): void {
    this.#readAhead();
  }

  close(): void {
    this.#controller.abort();
  }

  get #start(): number {
    const { seconds } = this.#context.start;
    return seconds < this.#current.end ? seconds : 0;
  }

  /** Seconds of listening until the current file ends. */
  get #timeLeft(): number {
    return (this.#current.end - this.#clock.time) / this.#context.element.playbackRate;
  }

  /** Before the element has started, its clock may not have reached the start position. */
  get #playhead(): number {
    return Math.max(this.#clock.time, this.#current.from);
  }

  get #secondsBuffered(): number {
    return this.#writer.secondsFrom(this.#hasStarted ? this.#clock.time : this.#current.from);
  }

  #handlers(): Record<string, (event: Event) => void> {
    const { element, environment } = this.#context;
    const start = (): void => this.started.resolve((this.#hasStarted = true));
    const update = (): void => this.#update();
    return {
      timeupdate: update,
      playing: update,
      ratechange: update,
      seeking: () => this.#refillIfMissing(),
      waiting: () => this.#recoverFromStall(),
      ended: () => keepEnded(this.#context.request, this.file),
      loadeddata: start,
      loadedmetadata: () => {
        if (element.currentTime !== this.#start) element.currentTime = this.#start;
        // A phone may decode nothing until it is asked to play.
        if (environment.isWebKit) start();
      },
      error: (event) => {
        // Hide the error from the player, since a plain element is about to be tried.
        event.stopImmediatePropagation();
        this.#fallBack();
      },
    };
  }

  #serve(context: SourceContext): this {
    this.#context = context;
    this.#outages = new OutageWatch(context, this.#current, () => this.#fallBack());
    onAbort(context.signal, () => {
      if (this.#context === context) this.#controller.abort();
    });
    return this;
  }

  #addSpeech(): void {
    if (this.#speech || !speechScript || !isEitherOn(this.#context.request.speech)) return;
    this.#speech = new speechScript.SpeechProcessor(() => ({
      context: this.#context,
      feed: this.#current,
      playhead: this.#playhead,
    }));
  }

  /** After a switch has changed, the audio that is buffered ahead has to be read again. */
  #updateSpeech(): void {
    this.#addSpeech();
    const need = this.#speech?.needOf(this.#current);
    if (need && this.#timeLeft > DECODED_AHEAD) {
      const decodedUntil = this.#playhead + DECODED_AHEAD * this.#context.element.playbackRate;
      this.#dropNext();
      this.#current.reread(this.#playhead, need === 'replacing' ? decodedUntil : Infinity);
    }
    this.#speech?.update();
  }

  #feedOf(file: OpenFile, start: number): FileFeed {
    return new FileFeed(file, start, this.#writer, this.#listener, this.#controller.signal);
  }

  #write(operation: Promise<void>): void {
    operation.catch(() => this.#fallBack());
  }

  /** Hands the file to a plain element, at the same position. */
  #fallBack(): void {
    if (this.#controller.signal.aborted) return;
    unplayable.add(this.#context.request);
    if (this.#hasStarted) this.#context.reopen();
    else this.started.resolve(false);
  }

  #readAhead(): void {
    const { bytes, rate } = this.#current.file;
    this.#hasPlayed = true;
    bytes.playAt(rate);
  }

  async #whenNeeded({ file }: FileFeed, time: number): Promise<void> {
    const isNeeded = (): boolean => {
      const most = this.#hasPlayed ? MAX_BYTES_AHEAD / file.rate : AHEAD_UNPLAYED;
      const ahead = isEitherOn(this.#context.request.speech) ? AHEAD_ANALYSED : AHEAD;
      return time < this.#playhead + Math.min(this.#ahead, ahead, most);
    };
    while (!isNeeded() && !this.#controller.signal.aborted) await this.#change.promise;
  }

  #shrinkBuffer(time: number): boolean {
    this.#ahead = SHARE_WHEN_FULL * Math.min(this.#ahead, time - this.#playhead);
    return this.#ahead >= MIN_AHEAD;
  }

  #update(): void {
    if (this.#controller.signal.aborted) return;
    this.#updateSpeech();
    const { time } = this.#clock;
    const { status } = this.#current;
    this.#change.resolve();
    this.#change = withResolvers();
    this.#write(this.#writer.removePlayed(time));
    this.#updateDuration();
    if (this.#hasStarted) this.#gaps.moved(time);

    const isRunningOut = this.#secondsBuffered < RUNNING_OUT;
    const { readyState } = this.#context.element;
    if (isRunningOut && readyState > 0 && readyState < HAVE_FUTURE_DATA) this.#skipHole();
    if (status === 'complete') this.#prepareEnd();
    if (status === 'failed' && (isRunningOut || !this.#hasStarted)) this.#fallBack();
    else this.#outages.update(this.#secondsBuffered);
  }

  #updateDuration(): void {
    const { end } = this.#current;
    if (end === this.#duration) return;
    this.#duration = end;
    this.#write(this.#writer.setDuration(end));
  }

  #prepareEnd(): void {
    const isNextComing = !!this.#next && this.#next.status !== 'failed';
    if (this.#timeLeft > END_OF_STREAM_LEAD) this.#feedNext();
    else if (this.#isJoined) this.#awaitJoin();
    else if (!isNextComing || this.#timeLeft < SUCCESSOR_DEADLINE) {
      this.#dropNext();
      this.#write(this.#writer.end());
    }
  }

  #feedNext(): void {
    if (this.#next || !this.#successor) return;
    const { end } = this.#current;
    this.#clock.show(() => [this.#current.start, this.#current.end]);
    const { file } = this.#successor.source as FileSequence;
    this.#next = this.#feedOf(file, end);
    this.#next.feed(end);
  }

  #dropNext(): void {
    if (!this.#next) return;
    this.#next.close();
    this.#write(this.#writer.remove(this.#next.start - ROUNDING, Infinity));
    this.#next = undefined;
  }

  /** `timeupdate` comes only four times a second, so a timer finds the moment. */
  #awaitJoin(): void {
    const { isPaused, environment } = this.#context;
    this.#joinTimer?.abort();
    if (isPaused) return;
    if (this.#timeLeft <= 0) return this.#passJoin();
    this.#joinTimer = childController(this.#controller.signal);
    const ms = 1000 * Math.max(this.#timeLeft, ROUNDING);
    environment.setTimer(ms, this.#joinTimer.signal, () => this.#update());
  }

  #passJoin(): void {
    const [successor, next] = [this.#successor!, this.#next!];
    this.#current.close();
    this.#successor = this.#next = undefined;
    this.#current = next;
    this.#updateDuration();
    this.#readAhead();
    const ended = this.#context;
    successor.begin(ended.element, (context) => this.#serve(context));
    this.#speech?.update();
    ended.handOver();
  }

  #refillIfMissing(): void {
    const { time } = this.#clock;
    const { from, appendedTo, status, end } = this.#current;
    const isComplete = status === 'complete';
    const isOnItsWay = !isComplete && time > from - ROUNDING && Math.abs(time - appendedTo) < 0.5;
    const isAtEnd = isComplete && time > end - ROUNDING;
    if (this.#writer.has(time) || isOnItsWay || isAtEnd) this.#update();
    else this.#refill(time);
  }

  /** The clock has stopped: skip a hole, or append evicted audio again. */
  #recoverFromStall(): void {
    const { time } = this.#clock;
    if (this.#skipHole()) return;
    if (!this.#gaps.wasEvicted(time, this.#current)) this.#update();
    else if (this.#gaps.wasRefilledAt(time)) this.#fallBack();
    else this.#refill(time);
  }

  #skipHole(): boolean {
    const end = this.#gaps.holeEnd(this.#clock.time, this.#isJoined ? this.#next! : this.#current);
    if (end !== undefined) this.#clock.time = end + ROUNDING;
    return end !== undefined;
  }

  #refill(time: number): void {
    this.#gaps.refilled(time);
    this.#dropNext();
    this.#write(this.#writer.remove(0, Infinity));
    this.#current.feed(time);
  }
}
