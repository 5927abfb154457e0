import { Arrivals } from './arrivals';
import { BufferGauge } from './buffer-gauge';
import { type ElementPool, type Holder, type Need } from './element-pool';
import { GStreamerHabits } from './gstreamer/habits';
import type { RetryPolicy } from './retry';
import type { MediaRequest, OpenSource, Place, Source, SourceContext, SourceDetails } from './source';
export type PipelineEvent = 'ready' | 'sounding' | 'refused'
/** The system paused or played the element. */
 | 'interrupted' | 'resumed' | 'ended' | 'handedOver' | 'evicted' | 'time'
/** Its data, its length or its health may be different. */
 | 'changed';
export interface PipelineSetup extends Need {
    request: MediaRequest;
    pool: ElementPool;
    retry: RetryPolicy;
    open: OpenSource;
    start: Place;
    isReload: boolean;
    /** False for a URL that has played with the browser offline, and so needs no network. */
    wasOnline: boolean;
    /** It was opened to recover from a drop. */
    isSpare?: boolean;
}
export interface Fault {
    /** After a `cut`, what is buffered still plays. After the others, nothing does. */
    kind: 'cut' | 'error' | 'damage';
    reason: string;
}
/** One media element and its source, loaded once. A player goes through as many as it needs. */
export declare class Pipeline implements Holder, SourceContext {
    #private;
    readonly signal: AbortSignal;
    readonly environment: import("./environment").Environment;
    readonly arrivals: Arrivals;
    readonly setup: PipelineSetup;
    readonly request: MediaRequest;
    readonly isReload: boolean;
    readonly element: HTMLAudioElement;
    readonly gauge: BufferGauge;
    readonly gstreamer: GStreamerHabits | undefined;
    source: Source;
    details: SourceDetails;
    start: Place;
    status: 'paused' | 'starting' | 'sounding' | 'starved' | 'ended';
    fault: Fault | undefined;
    isReady: boolean;
    /** The wall-clock second at which a station played at once would have been at time 0. */
    onAirAt: number;
    /** The length that its metadata gave, which a browser may later correct. */
    statedDuration: number;
    isKept: () => boolean;
    listener: (event: PipelineEvent) => void;
    /** A player that mounts it puts its own here. */
    reopen: SourceContext['reopen'];
    constructor(setup: PipelineSetup);
    get retry(): RetryPolicy;
    /** WebKit can claim to have all of a file that is still coming. */
    get hasWholeFile(): boolean;
    get socketHost(): string | undefined;
    /** A station, or a file of unknown length. */
    get isEndless(): boolean;
    /** Its `ended` is a drop. WebKit fires that where a live playlist has merely run dry. */
    get hasNoEnd(): boolean;
    get isDead(): boolean;
    /** It holds a station's past, which no new request could bring again. */
    get hasRecording(): boolean;
    /** It asked for audio that the page may read, and an element does not say why it was refused. */
    get mayLackCors(): boolean;
    /** The page may not read its audio, so Web Audio would carry silence. */
    get isOpaque(): boolean;
    get isPaused(): boolean;
    get isSilent(): boolean;
    /** Where it is, or where it is to start, or where it failed. */
    get seconds(): number;
    place(seconds?: number): Place;
    listen(name: string, handler: () => void): void;
    play(): void;
    pause(): void;
    setLevels(volume: number, rate: number): void;
    seek(seconds: number): void;
    /** For browsers whose clock stops with no event to say so. */
    setStarved(isStarved: boolean): void;
    arrived(): void;
    cut(reason: string): void;
    fail(reason: string, kind?: Fault['kind']): void;
    report(details?: SourceDetails): void;
    handOver(): void;
    evict(): void;
    close(): void;
}
