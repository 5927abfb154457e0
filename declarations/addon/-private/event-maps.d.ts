/**
 * An array of `{ event }`, for code that listens to many of a Sound's events at once. It leaves out
 * `audio-ready`, `audio-load-error`, and the events of chapters, transcripts and measuring.
 */
export declare const EVENT_MAP: {
    event: "audio-played" | "audio-paused" | "audio-ended" | "audio-loaded" | "audio-position-changed" | "audio-duration-changed" | "audio-blocked" | "audio-loading" | "audio-will-rewind" | "audio-will-fast-forward" | "audio-position-will-change" | "audio-metadata-changed" | "audio-reconnecting" | "audio-reconnected";
}[];
/**
 * An array of `{ event }` for `current-sound-changed`, `current-sound-interrupted`,
 * `new-load-request`, `pre-load` and the four casting events. Listening to one of those four starts
 * the search for receivers.
 */
export declare const SERVICE_EVENT_MAP: {
    event: "new-load-request" | "pre-load" | "current-sound-changed" | "current-sound-interrupted" | "audio-cast-connecting" | "audio-cast-connected" | "audio-cast-disconnected" | "audio-cast-availability-changed";
}[];
