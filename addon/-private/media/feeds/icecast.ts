import { after, childOf, ignore, onAbort } from '../../utils/async';
import { FrameReader, type Frame } from '../../formats/audio-frames';
import { ENDED, errorText, UNSUPPORTED } from '../../formats/error-text';
import { IcyReader } from '../../formats/icy';
import { splitTitle } from '../../formats/now-playing';
import { Splice } from '../../formats/splice';
import { readBody, request } from '../../network';
import type { Deck } from '../deck';
import type { Feed } from '../feed';
import { FrameSink } from './frame-sink';
import { learn } from './news';

/** This many bytes without a frame: the stream is neither MP3 nor AAC. */
const MOST_SKIPPED = 48 * 1024;

/** Reads a station's audio and titles from one request, into a buffer that outlasts the request. */
class IcecastFeed implements Feed {
  readonly isScripted = true;
  isLive = false;
  readonly #deck: Deck;
  readonly #sink: FrameSink;
  readonly #splice = new Splice();
  /** Titles that have arrived, and the time in the audio at which each is heard. */
  readonly #titles: { at: number; text: string }[] = [];
  #connection: AbortController | undefined;
  #asksForTitles = true;
  /** How far the audio received ran ahead of the clock, which is what a new connection repeats. */
  #burst = 0;
  #lastFrame = { at: 0, seconds: 1 };

  constructor(deck: Deck) {
    this.#deck = deck;
    this.#sink = new FrameSink(deck);
    deck.listen('timeupdate', () => this.#showTitle());
    const connection = (this.#connection = childOf(deck.signal));
    void this.#listen(connection, ignore);
  }

  async reconnect(signal: AbortSignal, timeout: number): Promise<void> {
    const connection = childOf(this.#deck.signal);
    const trial = childOf(signal);
    const abandon = (): void => {
      if (this.#connection !== connection) connection.abort();
    };
    onAbort(signal, abandon);
    after(timeout, trial.signal, abandon);
    // A connection that has only gone quiet stays open until this one has audio to give.
    await this.#listen(connection, () => {
      this.#connection?.abort();
      this.#connection = connection;
      const { at, seconds } = this.#lastFrame;
      this.#splice.rejoin((this.#burst - (performance.now() - at) / 1000) / seconds);
    });
    trial.abort();
  }

  finish(): void {
    this.#sink.end();
  }

  async #connect(signal: AbortSignal): Promise<{ response: Response; interval: number }> {
    const { url, options } = this.#deck.order.sound;
    const headers = {
      ...options.xhr?.headers,
      ...(this.#asksForTitles && { 'Icy-MetaData': '1' }),
    };
    const response = await request(url, { ...options.xhr, headers }, signal);
    const interval = Number(response.headers.get('icy-metaint')) || 0;
    const length = Number(response.headers.get('content-length'));
    if (!interval && length && !options.live) throw new Error('This is a file, and not a station');
    this.isLive ||= interval > 0 || response.headers.has('icy-name');
    if (interval || !this.#asksForTitles) return { response, interval };
    // It may be sending titles while its CORS headers hide where. They would be played as noise.
    this.#asksForTitles = false;
    await response.body?.cancel();
    return this.#connect(signal);
  }

  async #listen(connection: AbortController, takeOver: () => void): Promise<void> {
    let reason = ENDED;
    try {
      const { response, interval } = await this.#connect(connection.signal);
      const [icy, reader] = [new IcyReader(interval), new FrameReader()];
      const [began, lengthBefore] = [performance.now(), this.#sink.length];
      for await (const chunk of readBody(response)) {
        for (const part of icy.read(chunk)) {
          const frames = typeof part === 'string' ? [] : reader.read(part);
          if (frames.length && this.#connection !== connection) takeOver();
          if (typeof part === 'string') this.#noteTitle(part, connection);
          else this.#append(frames);
        }
        if (reader.skipped > MOST_SKIPPED)
          throw new Error(`${UNSUPPORTED}: it is neither MP3 nor AAC`);
        if (this.#connection !== connection) continue;
        if (!lengthBefore) this.#burst = this.#sink.length - (performance.now() - began) / 1000;
        await this.#sink.room();
      }
    } catch (error) {
      reason = errorText(error);
    }
    if (this.#connection === connection && !connection.signal.aborted) this.#deck.cut(reason);
    connection.abort();
  }

  #append(frames: Frame[]): void {
    if (!frames.length) return;
    const fresh = this.#splice.admit(frames);
    this.#sink.append(fresh);
    if (!fresh.length) return;
    this.#lastFrame = { at: performance.now(), seconds: fresh[0]!.seconds };
    this.#deck.cutBy = undefined;
    this.#deck.arrived();
  }

  #noteTitle(text: string, connection: AbortController): void {
    const isFirst = !this.#titles.length;
    if (this.#connection !== connection || this.#titles.at(-1)?.text === text) return;
    this.#titles.push({ at: isFirst ? 0 : this.#sink.length, text });
  }

  #showTitle(): void {
    const titles = this.#titles;
    const { currentTime } = this.#deck.element;
    while (titles[1] && titles[1].at <= currentTime) titles.shift();
    const [title] = titles;
    if (!title || title.at < 0) return;
    title.at = -1;
    learn(this.#deck, { nowPlaying: splitTitle(title.text) });
  }
}

export function open(deck: Deck): Feed {
  deck.signal.throwIfAborted();
  return new IcecastFeed(deck);
}
