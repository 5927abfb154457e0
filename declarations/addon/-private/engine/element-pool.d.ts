export interface Holder {
    /** The host to which it may have a socket open. */
    readonly socketHost?: string;
    /** Whether the pool must leave it its element. */
    isKept(): boolean;
    evict(): void;
}
export interface Need {
    /** To play now, and not just to load. */
    isForPlaying?: boolean;
    /** It may take the single element from a holder that is kept. */
    isUrgent?: boolean;
    /** Set where the page is to read the audio. */
    crossOrigin?: string;
    /** This very element, which is already playing. */
    element?: HTMLAudioElement;
}
export declare const isRefusal: (error: unknown) => boolean;
/** Hands out media elements, bounds how many hold audio, and keeps those that a tap has unlocked. */
export declare class ElementPool {
    #private;
    /** One element makes all the sound. */
    isSingle: boolean;
    /** New elements ask for audio that the page may read. */
    wantsReadable: boolean;
    /** The device for every element that is taken from now on, once an app has chosen one. */
    outputDevice: string | undefined;
    /** Elements that sound through Web Audio, which silences any source that the page may not read. */
    readonly routed: WeakSet<HTMLAudioElement>;
    /** Those that hold audio. */
    get elements(): HTMLAudioElement[];
    take(holder: Holder, need: Need): HTMLAudioElement;
    /** An element for the caller's own use, unlocked if there is one. */
    borrow(): HTMLAudioElement;
    /** It is left alone if another holder has taken it over. */
    giveBack(element: HTMLAudioElement, holder?: Holder): void;
    /** Marks an element as the last to be evicted. */
    touch(element: HTMLAudioElement): void;
    /** Whether a sound must move to another element before it starts. */
    isMisplaced(element: HTMLAudioElement): boolean;
    /** Notes that an element was refused, and tells whether an unlocked one can take its place. */
    replaceRefused(element: HTMLAudioElement, need: Need): boolean;
    /** iOS lets an element start by itself only if it was once loaded or played inside a gesture. */
    unlock(): void;
    /** Makes room for `newcomer`, or just restores the bounds. */
    trim(newcomer?: Holder): void;
}
