import type { SpeechSwitches } from '../-private/engine/speech/types';
import { Books } from '../-private/features/book/books';
import { Downloads } from '../-private/features/downloads/downloads';
import { Fader } from '../-private/features/fade';
import { KeepAwake } from '../-private/features/keep-awake';
import { ListenerData } from '../-private/features/listener-data';
import { Listening } from '../-private/features/listening/listening';
import { LockScreen } from '../-private/features/lock-screen/lock-screen';
import { OutputDevice } from '../-private/features/output-device';
import { MeasuredLengths } from '../-private/features/positions/measured-lengths';
import { Positions } from '../-private/features/positions/positions';
import { Queue } from '../-private/features/queue/queue';
import { Session } from '../-private/features/session/session';
import { SleepTimer } from '../-private/features/sleep/sleep-timer';
import { Spectrum } from '../-private/features/spectrum';
import { keepTabsExclusive } from '../-private/features/tabs';
import { TimedText } from '../-private/features/timed-text/timed-text';
import type { GivenProgress } from '../-private/formats/given-progress';
import type { Identifier } from '../-private/formats/identifier';
import { toNumber } from '../-private/formats/numbers';
import type { FileProgress, Progress } from '../-private/formats/places-record';
import { CastingService } from '../-private/service/casting';
import { LastClear } from '../-private/settings/last-clear';
import type { AudioProcessCallback, MediaSessionActions } from '../-private/types';
import { batch } from '../-private/utils/emitter';
import {
  makeGettersObservable,
  makeGettersOverridable,
  untracked,
} from '../-private/utils/tracking';

export { EVENT_MAP, SERVICE_EVENT_MAP } from '../-private/event-maps';

/**
 * Loads and plays audio. Times are milliseconds, volume runs from 0 to 100, and all state is tracked.
 * This layer wires in the features. Those that it extends, in `-private/service`, have the rest.
 */
export default class Stereo extends CastingService {
  readonly #lastClear = new LastClear();
  readonly #positions = new Positions(this._core, this.#lastClear);
  readonly #sleepTimer = new SleepTimer(this._core);
  /** @internal Components use `_queue` and `_downloads`, in case a subclass reuses a name. */
  readonly _queue = new Queue(this._core);
  readonly #lockScreen = new LockScreen(this._core, this._queue);
  readonly #session = new Session(this._core, this._queue, this.#lastClear);
  /** @internal */
  readonly _downloads = new Downloads(this._core, this.#lastClear);
  readonly #fader = new Fader(this._core);
  readonly #output = new OutputDevice(this._core);
  readonly #spectrum = new Spectrum(this._core);
  /** @internal */
  readonly _timedText = new TimedText(this._core);
  readonly #listenerData = new ListenerData(this._core, this.#lastClear, [
    { forget: () => this.#forgetWhatIsToCome() },
    this.#positions,
    new MeasuredLengths(this._core, this.#lastClear),
    this.#session,
    this._timedText,
    { forget: () => this._downloads._forget(), erase: () => this._downloads._erase() },
  ]);

  constructor(...args: ConstructorParameters<typeof CastingService>) {
    super(...args);
    new Books(this._core);
    new KeepAwake(this._core);
    new Listening(this._core);
    keepTabsExclusive(this._core);
    this._configure(() => this.systemStereoOptions ?? {});
  }

  get queue(): Queue {
    return this._queue;
  }

  get downloads(): Downloads {
    return this._downloads;
  }

  /** Resolves once `rememberSession` has brought back what it had. */
  get restored(): Promise<void> {
    return this.#session.restored;
  }

  get volume(): number {
    return this._core.mixer.volume;
  }

  set volume(volume: number | string) {
    if (toNumber(volume) !== undefined) this.#fader.cancel();
    this._core.mixer.setVolume(volume);
  }

  get isMuted(): boolean {
    return this.volume === 0;
  }

  toggleMute(): void {
    untracked(() => (this.volume = this.isMuted ? this._core.mixer.unmutedVolume : 0));
  }

  /** Fades to `volume` over `ms`. Resolves when done, or when setting `volume` ends it. */
  fade(volume: number | string, ms: number | string): Promise<void> {
    return this.#fader.fade(volume, ms);
  }

  /** A device id for `setSinkId`. The empty string is the system's default. */
  get outputDevice(): string {
    return this.#output.id;
  }

  set outputDevice(id: string | null | undefined) {
    void this.#output.choose(id ?? '');
  }

  /** Shortens each pause of over 600 ms, in files that the page may read. */
  get trimSilence(): boolean {
    return this._core.speech.trimSilence;
  }

  set trimSilence(isOn: boolean) {
    this._core.speech.set('trimSilence', !!isOn);
  }

  /** Brings each file that the page may read to the same loudness. `volume` does not change. */
  get evenLoudness(): boolean {
    return this._core.speech.evenLoudness;
  }

  set evenLoudness(isOn: boolean) {
    this._core.speech.set('evenLoudness', !!isOn);
  }

  /** The milliseconds of audio that `trimSilence` has skipped since the page loaded. */
  get timeSaved(): number {
    return this._core.speech.timeSaved;
  }

  /** @internal Which of `trimSilence` and `evenLoudness` can act on the current sound. */
  _speechSupport(): SpeechSwitches {
    return this._core.speech.supportFor(this._core.playback.current);
  }

  /** Milliseconds of listening until the sleep timer pauses, if it is set. */
  get sleepsIn(): number | undefined {
    return this.#sleepTimer.sleepsIn;
  }

  /** Pauses after so many milliseconds of listening, or at the end of the `chapter` or the `sound`. */
  sleepAfter(after: number | string): void {
    this.#sleepTimer.start(after);
  }

  cancelSleep(): void {
    this.#sleepTimer.cancel();
  }

  nextChapter(): void {
    untracked(() => this._core.playback.current?.text?.goToChapter('next'));
  }

  /** Starts the chapter over, or within its first three seconds goes one back. */
  previousChapter(): void {
    untracked(() => this._core.playback.current?.text?.goToChapter('previous'));
  }

  /** How far the listener has got in a file, under `rememberPositions`. It makes no request. */
  progressOf(identifier: Identifier): Progress | undefined {
    return this.#positions.progressOf(identifier);
  }

  /** The progress of every file that has any. */
  allProgress(): FileProgress[] {
    return this.#positions.allProgress();
  }

  /** Takes a place from elsewhere, unless it is older than the one here. Returns whether it did. */
  setProgress(identifier: Identifier, progress: GivenProgress): boolean {
    return untracked(() => this.#positions.setProgress(identifier, progress));
  }

  /** Marks a file as played, or takes the mark away. */
  setFinished(identifier: Identifier, isFinished = true): void {
    batch(() => this.#positions.setFinished(identifier, !!isFinished));
  }

  /**
   * For logging out. Stops the sound, and forgets the selection, the queue, the session, places and
   * downloads, in every tab. Rejects if storage fails.
   */
  clearListenerData(): Promise<void> {
    return this.#listenerData.clear();
  }

  /** Sets a sound's own lock-screen controls, in place of any set before. */
  registerMediaSessionActions(identifier: Identifier, actions: MediaSessionActions): void {
    this.#lockScreen.setActions(identifier, actions);
  }

  unregisterMediaSessionActions(identifier: Identifier): void {
    this.#lockScreen.setActions(identifier);
  }

  /** Gives frequency data each frame while audio plays. Returns a function that stops it. */
  onAudioProcess(callback: AudioProcessCallback): () => void {
    return this.#spectrum.listen(callback);
  }

  /** In place of `createMediaElementSource`: the node that the spectrum shares, connected to the speakers. */
  mediaElementSource(element: HTMLAudioElement): MediaElementAudioSourceNode {
    return this.#spectrum.sourceOf(element);
  }

  #forgetWhatIsToCome(): void {
    this._queue.clear();
    this._queue.repeat = 'off';
    this.#sleepTimer.cancel();
    this.#fader.cancel();
  }
}

makeGettersObservable(Stereo.prototype);
makeGettersOverridable(Stereo.prototype);

declare module '@ember/service' {
  interface Registry {
    stereo: Stereo;
  }
}
