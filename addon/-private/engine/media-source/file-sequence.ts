import { errorText } from '../../formats/error-text';
import { childOf, onAbort, pending } from '../../utils/async';
import type { MediaRequest, OpenSource, Source, SourceContext } from '../source';
import { type FeedListener, FileFeed, type OpenFile } from './file-feed';
import { ItemClock } from './item-clock';
import { MediaSourceWriter } from './writer';

/** A file that is to follow the current one with no gap. */
export interface Successor {
  file: OpenFile;
  /** Its first sample is being heard. `open` gives the running element to its player. */
  begin(element: HTMLAudioElement, open: OpenSource): void;
}

/** Seconds that are appended ahead of the playhead: once it has played, and while only preloaded. */
const AHEAD = 90;
const AHEAD_UNPLAYED = 10;
/** Seconds before the end at which the browser must be told whether more follows. */
const LAST_CALL = 0.8;
/** A successor that was on its way at the last call is waited for until then. */
const TOO_LATE = 0.3;
/** Seconds. Browsers round the times that they report. */
const ROUNDING = 0.002;

/** The sounds to play the ordinary way: a browser forgives damage there that it does not here. */
export const refused = new WeakSet<MediaRequest>();
const sequences = new WeakMap<HTMLAudioElement, FileSequence>();

/** Plays a file through Media Source, and after it any that are joined to it, on one element. */
export class FileSequence implements Source {
  readonly isScripted = true;
  readonly isSeekable = true;
  // WebKitGTK starts playing by itself when a Media Source that has ended is rewound and refilled.
  readonly closesAtEnd = true;
  /** Resolves with whether the element could decode the first audio. */
  readonly started = pending<boolean>();
  readonly #life = new AbortController();
  readonly #writer: MediaSourceWriter;
  readonly #clock: ItemClock;
  /** That of the player whose file is being heard. */
  #context: SourceContext;
  #current: FileFeed;
  #successor: Successor | undefined;
  /** The successor's feed, once the current file's exact end is known. */
  #next: FileFeed | undefined;
  #joinTimer: AbortController | undefined;
  #change = pending();
  #hasPlayed = false;
  #hasStarted = false;

  readonly #listener: FeedListener = {
    whenWanted: (time) => this.#whenWanted(time),
    arrived: () => this.#context.arrived(),
    interrupted: (feed, reason) =>
      feed === this.#current ? this.#context.cut(reason) : this.join(undefined),
    failed: (feed, reason) => (feed === this.#current ? this.#fail(reason) : this.join(undefined)),
    appended: ({ isComplete, end }) => {
      if (isComplete) this.#write(this.#writer.setDuration(end));
      this.#update();
    },
  };

  static on(element: HTMLAudioElement | undefined): FileSequence | undefined {
    return element && sequences.get(element);
  }

  constructor(context: SourceContext, file: OpenFile) {
    const { element } = context;
    const { signal } = this.#life;
    this.#context = context;
    this.#clock = new ItemClock(element);
    this.#writer = new MediaSourceWriter(element, signal);
    this.#current = new FileFeed(file, 0, this.#writer, this.#listener);
    sequences.set(element, this);
    onAbort(signal, () => {
      sequences.delete(element);
      this.#clock.restore();
      this.#change.resolve();
      this.started.resolve(false);
    });
    for (const [name, handler] of Object.entries(this.#handlers())) {
      element.addEventListener(name, handler, { signal, capture: true });
    }
    this.#serve(context);

    this.#write(this.#writer.setDuration(file.audio.duration));
    this.#current.feed(this.#start, signal);
  }

  /** The file being heard. */
  get file(): OpenFile {
    return this.#current.file;
  }

  /** Whether a successor's audio is in place. */
  get #isJoined(): boolean {
    return !!this.#next && this.#next.appendedTo > this.#next.start;
  }

  /** Sets what follows the current file, in place of anything that did. */
  join(successor: Successor | undefined): void {
    const isTheSame = successor?.file === this.#successor?.file;
    this.#successor = successor;
    if (!isTheSame) this.#dropNext();
    this.#update();
  }

  reconnect(signal: AbortSignal, timeout: number): Promise<void> {
    return new Promise((resolve) => {
      this.#context.environment.after(timeout, signal, resolve);
      onAbort(signal, () => resolve());
      void this.#current.retry().then(resolve);
    });
  }

  close(): void {
    this.#life.abort();
  }

  get #start(): number {
    const { seconds } = this.#context.start;
    return seconds < this.#current.end ? seconds : 0;
  }

  /** Seconds of listening until the current file ends. */
  get #timeLeft(): number {
    return (this.#current.end - this.#clock.time) / this.#context.element.playbackRate;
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
      waiting: () => this.#refillIfEvicted(),
      loadeddata: start,
      loadedmetadata: () => {
        if (element.currentTime !== this.#start) element.currentTime = this.#start;
        // A phone may decode nothing until it is asked to play.
        if (environment.isWebKit) start();
      },
      error: (event) => {
        refused.add(this.#context.request);
        // The ordinary way is about to be tried on this element, so the player must not give up.
        if (!this.#hasStarted) event.stopImmediatePropagation();
        this.started.resolve(false);
      },
    };
  }

  #serve(context: SourceContext): this {
    this.#context = context;
    onAbort(context.signal, () => {
      if (this.#context === context) this.#life.abort();
    });
    return this;
  }

  #write(operation: Promise<void>): void {
    operation.catch((error) => this.#fail(errorText(error)));
  }

  #fail(reason: string): void {
    refused.add(this.#context.request);
    if (this.#hasStarted) this.#context.fail(reason);
    else this.started.resolve(false);
  }

  async #whenWanted(time: number): Promise<void> {
    const isWanted = (): boolean =>
      time <
      Math.max(this.#clock.time, this.#current.from) + (this.#hasPlayed ? AHEAD : AHEAD_UNPLAYED);
    while (!isWanted() && !this.#life.signal.aborted) await this.#change.promise;
  }

  #update(): void {
    if (this.#life.signal.aborted) return;
    this.#hasPlayed ||= !this.#context.element.paused;
    this.#change.resolve();
    this.#change = pending();
    this.#write(this.#writer.removePlayed(this.#clock.time));
    if (!this.#current.isComplete) return;

    if (this.#timeLeft > LAST_CALL) this.#feedNext();
    else if (this.#isJoined) this.#awaitJoin();
    else if (!this.#next || this.#timeLeft < TOO_LATE) {
      this.#dropNext();
      this.#write(this.#writer.end());
    }
  }

  #feedNext(): void {
    if (this.#next || !this.#successor) return;
    const { end } = this.#current;
    this.#clock.show(() => [this.#current.start, this.#current.end]);
    this.#next = new FileFeed(this.#successor.file, end, this.#writer, this.#listener);
    this.#next.feed(end, this.#life.signal);
  }

  #dropNext(): void {
    if (!this.#next) return;
    this.#next.stop();
    this.#write(this.#writer.remove(this.#next.start - ROUNDING, Infinity));
    this.#next = undefined;
  }

  /** `timeupdate` comes only four times a second, so a timer finds the moment. */
  #awaitJoin(): void {
    const { element, environment } = this.#context;
    this.#joinTimer?.abort();
    if (element.paused) return;
    if (this.#timeLeft <= 0) return this.#passJoin();
    this.#joinTimer = childOf(this.#life.signal);
    const ms = 1000 * Math.max(this.#timeLeft, ROUNDING);
    environment.after(ms, this.#joinTimer.signal, () => this.#update());
  }

  #passJoin(): void {
    const [successor, next] = [this.#successor!, this.#next!];
    this.#current.stop();
    this.#successor = this.#next = undefined;
    this.#current = next;
    this.#write(this.#writer.setDuration(next.end));
    const ended = this.#context;
    successor.begin(ended.element, (context) => this.#serve(context));
    ended.handOver();
  }

  #refillIfMissing(): void {
    const { time } = this.#clock;
    const { from, appendedTo, isComplete, end } = this.#current;
    const isOnItsWay = !isComplete && time > from - ROUNDING && Math.abs(time - appendedTo) < 0.5;
    const isAtEnd = isComplete && time > end - ROUNDING;
    if (this.#writer.has(time) || isOnItsWay || isAtEnd) this.#update();
    else this.#refill(time);
  }

  #refillIfEvicted(): void {
    const { time } = this.#clock;
    const wasAppended = time >= this.#current.from && time + 1 < this.#current.appendedTo;
    if (wasAppended && !this.#writer.has(time + 0.5)) this.#refill(time);
  }

  #refill(time: number): void {
    this.#dropNext();
    this.#write(this.#writer.remove(0, Infinity));
    this.#current.feed(time, this.#life.signal);
  }
}
