export type CastType = 'airplay' | 'chromecast';
/** What the service shows of casting, whether or not its code has been downloaded. */
export declare class CastState {
    #private;
    isAvailable: boolean;
    isCasting: boolean;
    /** Only the Cast SDK tells it. */
    deviceName: string | undefined;
    /** The one that the browser's own picker routes. */
    get element(): HTMLAudioElement | undefined;
    get type(): CastType | null;
}
