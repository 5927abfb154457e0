import { ElementSound } from '../-private/connections/element-sound';
/**
 * Plays a station through Media Source, and reads its titles from the same request. So it can give
 * `nowPlaying`, reconnect with no seam, and hold audio for `timeShift`. It is used only if you name
 * it. The next connection is tried if the URL is a file, if the host lacks CORS, or if this
 * browser's Media Source cannot take the format.
 *
 * - It plays MP3 and AAC, with ICY titles in UTF-8 or Latin-1, and Ogg Opus, FLAC and Vorbis, with
 *   the titles in each link's comments.
 * - A stream may change its sample rate, and may begin with an intro file, whose ID3 tag is
 *   skipped.
 * - A new socket begins with the server's burst, which overlaps what has come already. Only what is
 *   new is appended, so nothing is heard of a drop that is shorter than the burst. After a longer
 *   one, what the server no longer has is skipped.
 * - A socket that has only gone quiet is kept, and if it wakes the audio goes on at the next word.
 * - A damaged frame or Ogg page is stepped over. These are errors: 48 kB with no MP3 or AAC frame,
 *   128 kB with no Ogg page, over 16 bad checksums in a row, an ID3 tag over 16 MB, an Ogg packet
 *   over 4 MB, and a broken codec header.
 * - An iPhone's `ManagedMediaSource` is used where there is no other, which rules out AirPlay from
 *   that element. Safari, iOS and HE-AAC have not been tested.
 */
export default class Icecast extends ElementSound {
    /** `'Icecast'`, its key in `useConnections` and in the config's `connections`. */
    static key: string;
    /** The types of MP3, AAC and Ogg streams. */
    static acceptMimeTypes: string[];
    /** Whether the browser has Media Source, and the URL is neither `blob:` nor `data:`. */
    static canUseConnection(url?: string): boolean;
}
