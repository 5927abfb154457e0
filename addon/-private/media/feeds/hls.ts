import type Library from 'hls.js';
import type { ErrorData, Fragment, HlsConfig, LevelDetails } from 'hls.js';
import { onAbort } from '../../utils/async';
import { statusText, UNREACHABLE, UNSUPPORTED } from '../../formats/error-text';
import type { Deck } from '../deck';
import type { Feed, Place } from '../feed';
import { learn } from './news';
import { followTags } from './timed-tags';

/** A place in a live playlist, whose timeline starts afresh with every player. */
interface Mark {
  segment: number;
  offset: number;
}

/** hls.js would retry a dead playlist for a minute. Trying again is for the race and the recovery. */
const FAIL_FAST = {
  default: {
    maxTimeToFirstByteMs: 20_000,
    maxLoadTimeMs: 20_000,
    timeoutRetry: null,
    errorRetry: null,
  },
};

function explain({ response, type, details, error }: ErrorData): string {
  if (response?.code && response.code >= 400) return statusText(response.code);
  if (/timeout/i.test(details)) return 'The request timed out';
  if (/parsing|empty/i.test(details) || !/network/i.test(type))
    return `${UNSUPPORTED}: ${error.message}`;
  return UNREACHABLE;
}

class HlsFeed implements Feed {
  readonly isScripted = true;
  readonly isSegmented = true;
  readonly #deck: Deck;
  readonly #hls: Library;
  #details: LevelDetails | undefined;
  #isStopped = false;
  #isResuming = false;
  #isAtEdge = true;

  constructor(deck: Deck, Hls: typeof Library, config: Partial<HlsConfig> | undefined) {
    const { sound } = deck.order;
    this.#deck = deck;
    const hls = (this.#hls = new Hls({
      backBufferLength: 60,
      manifestLoadPolicy: FAIL_FAST,
      startFragPrefetch: true,
      ...config,
      autoStartLoad: false,
      xhrSetup: (xhr, url, ...rest) => {
        this.#prepare(xhr, url);
        return config?.xhrSetup?.(xhr, url, ...rest);
      },
    }));
    onAbort(deck.signal, () => hls.destroy());
    hls.on(Hls.Events.MANIFEST_PARSED, () => hls.startLoad(-1));
    hls.once(Hls.Events.LEVEL_UPDATED, (_, { details }) => this.#begin(details, deck.order.start));
    hls.on(Hls.Events.LEVEL_UPDATED, (_, { details }) => this.#listed(details));
    hls.on(Hls.Events.FRAG_BUFFERED, () => deck.arrived());
    hls.on(Hls.Events.FRAG_CHANGED, (_, { frag }) => this.#entered(frag));
    hls.on(Hls.Events.ERROR, (_, error) => this.#failed(error));
    hls.loadSource(sound.url);
    hls.attachMedia(deck.element);
    followTags(deck);
  }

  window(): [number, number] | undefined {
    const details = this.#details;
    if (!details?.live) return undefined;
    return [
      details.fragmentStart,
      Math.max(details.fragmentStart, details.edge - details.targetduration),
    ];
  }

  isAtLiveEdge(): boolean {
    const edge = this.#details?.live ? this.#hls.liveSyncPosition : null;
    if (edge === null) return false;
    // The edge moves a segment at a time, and the speed should not flip with each.
    const slack = this.#isAtEdge ? this.#details!.targetduration + 1 : 0;
    return (this.#isAtEdge = !this.#deck.isReady || this.#deck.element.currentTime > edge - slack);
  }

  mark(seconds: number): Mark | undefined {
    const details = this.#details;
    const fragment =
      details?.live && details.fragments.findLast(({ start }) => start <= seconds + 0.1);
    return fragment ? { segment: fragment.sn, offset: seconds - fragment.start } : undefined;
  }

  pause(): void {
    if (!this.#deck.isReady || this.#isStopped) return;
    this.#isStopped = true;
    this.#hls.stopLoad();
    this.#gapTimer()?.clearInterval?.();
  }

  play(): void {
    if (!this.#isStopped) return;
    this.#isStopped = false;
    this.#gapTimer()?.setInterval?.(100);
    this.#hls.startLoad(this.#deck.element.currentTime, true);
    this.#isResuming = true;
  }

  /** hls.js polls an attached element even when stopped, and has no public way to rest. */
  #gapTimer(): { setInterval?(ms: number): void; clearInterval?(): void } | undefined {
    return (this.#hls as unknown as { gapController?: object }).gapController;
  }

  #prepare(xhr: XMLHttpRequest, url: string): void {
    const { url: given, options } = this.#deck.order.sound;
    const { headers = {}, withCredentials, method, manifestOnly } = options.xhr ?? {};
    const isGiven = url.split('#')[0] === given.split('#')[0];
    // A playlist that answers but does not advance is no sign of life, so only segments count.
    xhr.addEventListener('progress', () => {
      if (xhr.responseType === 'arraybuffer' && xhr.status < 400) this.#deck.arrived();
    });
    if (manifestOnly && !isGiven) return;
    xhr.open((isGiven && method) || 'GET', url);
    xhr.withCredentials = !!withCredentials;
    for (const [name, value] of Object.entries(headers)) xhr.setRequestHeader(name, value);
  }

  #begin(details: LevelDetails, { seconds, mark }: Place): void {
    const { segment, offset } = (mark ?? {}) as Partial<Mark>;
    const fragment = details.fragments.find(({ sn }) => sn === segment);
    const position = details.live ? fragment && fragment.start + offset! : seconds;
    this.#deck.arrived();
    if (position) this.#hls.startLoad(position);
  }

  #listed(details: LevelDetails): void {
    const { element } = this.#deck;
    if (this.#isResuming && details.live && element.currentTime < details.fragmentStart) {
      element.currentTime = this.#hls.liveSyncPosition ?? details.fragmentStart;
    }
    this.#isResuming = false;
    this.#details = details;
    const [first] = details.fragments;
    const last = details.fragments.at(-1);
    if (!first?.programDateTime || !last?.endProgramDateTime) return;
    learn(this.#deck, {
      epoch: this.#deck.news.epoch ?? first.programDateTime - first.start * 1000,
      startTime: new Date(first.programDateTime),
      endTime: new Date(last.endProgramDateTime),
    });
  }

  #entered({ title, programDateTime, rawProgramDateTime, start }: Fragment): void {
    const { news } = this.#deck;
    learn(this.#deck, {
      epoch: programDateTime ? programDateTime - start * 1000 : news.epoch,
      id3TagMetadata: {
        title: news.nowPlaying?.title ?? (title || undefined),
        programDateTime: programDateTime ?? undefined,
        rawProgramDateTime: rawProgramDateTime ?? undefined,
      },
    });
  }

  #failed(error: ErrorData): void {
    const isRefused =
      !this.#deck.isReady && (error.response?.code ?? 0) >= 400 && this.#hls.levels.length < 2;
    // hls.js is still inside its own handlers, and must not be destroyed under them.
    if (error.fatal || isRefused) queueMicrotask(() => this.#deck.cut(explain(error)));
  }
}

export function open(deck: Deck, Hls: typeof Library, config: object | undefined): Feed {
  deck.signal.throwIfAborted();
  if (!Hls.isSupported())
    throw new Error(`${UNSUPPORTED}: this browser has no Media Source for HLS`);
  return new HlsFeed(deck, Hls, config);
}
