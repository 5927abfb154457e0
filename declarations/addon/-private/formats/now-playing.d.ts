export interface NowPlaying {
    artist?: string;
    title?: string;
}
/** Stations write `Artist - Title`; text with no such dash is a title alone. */
export declare function splitTitle(text: string): NowPlaying | undefined;
export declare function nowPlayingOf(title?: string, artist?: string): NowPlaying | undefined;
