import { Deck, type DeckHost } from './deck';
import type { Pipeline, PipelineSetup } from './pipeline';
import type { Recoverable } from './recoverable';
import type { RetryPolicy } from './retry';
import type { OpenSource, Source } from './source';
import type { MediaInfo, PlayerEvent } from './types';
export interface PlayerHost extends DeckHost {
    /** The pool must not evict it. */
    readonly isCurrent: boolean;
    notify(event: PlayerEvent, error?: string): void;
}
/** Plays one URL, through as many elements as it takes. Positions are in milliseconds. */
export declare class Player implements Recoverable {
    #private;
    /** Replaced, and never mutated. */
    info: MediaInfo;
    readonly deck: Deck;
    constructor(host: PlayerHost, position?: number);
    get position(): number;
    /** Why its URL last failed, during an outage. */
    get cause(): string | undefined;
    get pipeline(): Pipeline | undefined;
    get source(): Source | undefined;
    get retry(): RetryPolicy;
    /** Aborts when the status changes, but lasts from `starting` through `playing`. */
    get signal(): AbortSignal;
    get isStarting(): boolean;
    get isWanted(): boolean;
    /** `undefined` until a source of unknown length has shown itself to be a station. */
    get isStation(): boolean | undefined;
    load(open?: OpenSource): void;
    play(): void;
    pause(): void;
    /** A file that the element reads by itself keeps that element, which an app may have wired up. */
    stop(): void;
    seek(position: number): number;
    goLive(): void;
    setVolume(volume: number): void;
    /** From 0 to 1, on top of the volume. */
    setGain(gain: number): void;
    setSpeed(speed: number): void;
    /** A station records nothing while it is not playing, and its next play starts live. */
    stopRecording(): void;
    /**
     * Resolves at the moment when a mirror should take over. If it recovers first, that is never.
     * A recording is played out first, and a paused `mirror` that records is cued to where it ends.
     */
    whenReplaceable(mirror?: Player): Promise<void>;
    /** Goes on with an element that another player has handed over, which already plays this audio. */
    takeOver(element: HTMLAudioElement, open: OpenSource): void;
    destroy(): void;
    notify(event: PlayerEvent, error?: string): void;
    open(setup: Partial<PipelineSetup>): Pipeline;
    mayReconnect(pipeline: Pipeline): boolean;
    adopt(spare: Pipeline): void;
    end(): void;
    fail(error: string): void;
}
