import { Downloads } from '../-private/features/downloads/downloads';
import { Queue } from '../-private/features/queue/queue';
import type { GivenProgress } from '../-private/formats/given-progress';
import type { Identifier } from '../-private/formats/identifier';
import type { FileProgress, Progress } from '../-private/formats/places-record';
import { CastingService } from '../-private/service/casting';
import type { AudioProcessCallback, MediaSessionActions } from '../-private/types';
export { EVENT_MAP, SERVICE_EVENT_MAP } from '../-private/event-maps';
/**
 * Loads and plays audio. Times are milliseconds, volume runs from 0 to 100, and all state is tracked.
 * This layer wires in the features. Those that it extends, in `-private/service`, have the rest.
 */
export default class Stereo extends CastingService {
    #private;
    constructor(...args: ConstructorParameters<typeof CastingService>);
    get queue(): Queue;
    get downloads(): Downloads;
    /** Resolves once `rememberSession` has brought back what it had. */
    get restored(): Promise<void>;
    get volume(): number;
    set volume(volume: number | string);
    get isMuted(): boolean;
    toggleMute(): void;
    /** Fades to `volume` over `ms`. Resolves when done, or when setting `volume` ends it. */
    fade(volume: number | string, ms: number | string): Promise<void>;
    /** A device id for `setSinkId`. The empty string is the system's default. */
    get outputDevice(): string;
    set outputDevice(id: string | null | undefined);
    /** Shortens each pause of over 600 ms, in files that the page may read. */
    get trimSilence(): boolean;
    set trimSilence(isOn: boolean);
    /** Brings each file that the page may read to the same loudness. `volume` does not change. */
    get evenLoudness(): boolean;
    set evenLoudness(isOn: boolean);
    /** The milliseconds of audio that `trimSilence` has skipped since the page loaded. */
    get timeSaved(): number;
    /** Milliseconds of listening until the sleep timer pauses, if it is set. */
    get sleepsIn(): number | undefined;
    /** Pauses after so many milliseconds of listening, or at the end of the `chapter` or the `sound`. */
    sleepAfter(after: number | string): void;
    cancelSleep(): void;
    nextChapter(): void;
    /** Starts the chapter over, or within its first three seconds goes one back. */
    previousChapter(): void;
    /** How far the listener has got in a file, under `rememberPositions`. It makes no request. */
    progressOf(identifier: Identifier): Progress | undefined;
    /** The progress of every file that has any. */
    allProgress(): FileProgress[];
    /** Takes a place from elsewhere, unless it is older than the one here. Returns whether it did. */
    setProgress(identifier: Identifier, progress: GivenProgress): boolean;
    /** Marks a file as played, or takes the mark away. */
    setFinished(identifier: Identifier, isFinished?: boolean): void;
    /**
     * For logging out. Stops the sound, and forgets the selection, the queue, the session, places and
     * downloads, in every tab. Rejects if storage fails.
     */
    clearListenerData(): Promise<void>;
    /** Sets a sound's own lock-screen controls, in place of any set before. */
    registerMediaSessionActions(identifier: Identifier, actions: MediaSessionActions): void;
    unregisterMediaSessionActions(identifier: Identifier): void;
    /** Gives frequency data each frame while audio plays. Returns a function that stops it. */
    onAudioProcess(callback: AudioProcessCallback): () => void;
    /** In place of `createMediaElementSource`: the node that the spectrum shares, connected to the speakers. */
    mediaElementSource(element: HTMLAudioElement): MediaElementAudioSourceNode;
}
declare module '@ember/service' {
    interface Registry {
        stereo: Stereo;
    }
}
