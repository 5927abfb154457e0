import type { CastType } from '../types';
import { TransportService } from './transport';
/** The layer of the service that sends sounds to a Chromecast or an AirPlay receiver. */
export declare abstract class CastingService extends TransportService {
    /**
     * Reading this or `castAudioElement` starts the search for receivers: under the original's API,
     * nothing else shows that an app wants to cast. Searching in every app would drain a phone.
     */
    get isCastingAvailable(): boolean;
    /** The element that the browser's own picker routes. */
    get castAudioElement(): HTMLAudioElement | undefined;
    get isCasting(): boolean;
    set isCasting(isCasting: boolean);
    get supportedCastType(): CastType | null;
    get castKind(): CastType | null;
    get castDeviceName(): string | null;
    get castIconName(): 'airplay' | 'cast' | null;
    /** Opens the menu of receivers. Call it in a gesture. */
    showCastMenu(): Promise<void>;
    /** Ends the cast. Safari leaves that to the listener, so there it opens the menu. */
    stopCasting(): void;
    /** Fetches Google's Cast SDK, once, and follows its receivers and sessions. */
    ensureCastSdkSetup(): void;
    /** Starts looking for cast receivers, as rendering a cast button does. */
    watchReceivers(): void;
    /** Downloads a connection's code, and no audio. An unknown key does nothing. */
    prewarmConnection(key: string): Promise<void>;
}
