/**
 * The song that is being heard on a station. It comes from HLS's ID3 tags, or on the Icecast
 * connection from ICY titles and Ogg comments. A title with no artist of its own is split at its
 * first `" - "`.
 */
export interface NowPlaying {
    /** Who performs it, if the station says. */
    artist?: string;
    /** The song's name, or all of the station's text if that has no `" - "`. */
    title?: string;
}
/** Stations write `Artist - Title`; text with no such dash is a title alone. */
export declare function splitTitle(text: string): NowPlaying | undefined;
/** A song from a stream's tags. With no artist, the title is split as `splitTitle` does. */
export declare function nowPlayingOf(title?: string, artist?: string): NowPlaying | undefined;
