import type { CastType } from '../types';
import { TransportService } from './transport';
/** The layer of the service that sends sounds to a Chromecast or an AirPlay receiver. */
export declare abstract class CastingService extends TransportService {
    /**
     * Whether the browser or the Cast SDK sees a receiver. Reading it starts the browser's search for
     * one, which is off until then since it costs a phone's battery.
     */
    get isCastingAvailable(): boolean;
    /**
     * The element that the browser's own picker routes. It serves the whole of an AirPlay or Remote
     * Playback cast, and is given each `castUrl` as a plain source, HLS too. Reading it starts the
     * search for receivers. It is `undefined` under FastBoot.
     */
    get castAudioElement(): HTMLAudioElement | undefined;
    /** Whether a cast is on. Reading it starts no search for receivers. A test may set it. */
    get isCasting(): boolean;
    set isCasting(isCasting: boolean);
    /**
     * How this browser can cast: `'airplay'`, `'chromecast'` where its elements have Remote Playback,
     * or `null`.
     */
    get supportedCastType(): CastType | null;
    /** The `supportedCastType` during a cast, and otherwise `null`. */
    get castKind(): CastType | null;
    /**
     * The receiver's name during a cast, and otherwise `null`. Only the Cast SDK gives a name, so
     * without it this is `'AirPlay'` or `'Chromecast'`.
     */
    get castDeviceName(): string | null;
    /**
     * Which icon a cast button should show, or `null` while there is no receiver. Reading it starts
     * the search for one.
     */
    get castIconName(): 'airplay' | 'cast' | null;
    /**
     * Opens the Cast SDK's picker if the SDK sees a receiver, and otherwise the browser's. Call it in
     * a gesture, after the search has started. It needs no current sound, and rejects if the casting
     * code cannot be fetched.
     *
     * Where the browser sees a receiver only for the current sound's own element, that element is
     * routed, as it is by the system's controls. Such a cast differs:
     *
     * - A change of sound ends it.
     * - The Sound keeps its connection, and `castUrl` is not used.
     * - With AirPlay, `audio-cast-connecting` does not fire.
     * - The browser may refuse audio that comes through Media Source, as that of hls.js, the Icecast
     *   connection, a queue and the speech switches does.
     */
    showCastMenu(): Promise<void>;
    /**
     * Ends the cast and stops the receiver, and the sound goes on here. Safari leaves that to the
     * listener, so there it opens the picker.
     */
    stopCasting(): void;
    /**
     * Fetches Google's Cast SDK, once, and follows its receivers and sessions. It uses the default
     * media receiver, and joins sessions of the same origin. After a reload it joins the last one
     * again, by an id in `localStorage` under `ember-stereo:cast:session-id`. The script is not added
     * if the page has the SDK, where the browser has AirPlay, under FastBoot or under
     * `setupStereoTest`. If it does not arrive, nothing is reported.
     */
    ensureCastSdkSetup(): void;
    /**
     * Starts the search for receivers, as rendering `cast-button` does. Call it for a button of your
     * own. Under `api: 6` it also fetches the Cast SDK.
     */
    watchReceivers(): void;
    /**
     * Fetches a connection's code, and no audio, so that its first play does not wait for that.
     * `'HLS'` fetches hls.js and `'Howler'` howler, and each rejects if that fails. `'Chromecast'`
     * does what `ensureCastSdkSetup` does, and resolves within 20 s even if the SDK never comes. Your
     * own connection's key calls its static `preload()`. Any other key just resolves.
     */
    prewarmConnection(key: string): Promise<void>;
}
