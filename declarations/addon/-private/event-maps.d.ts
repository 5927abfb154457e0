export declare const EVENT_MAP: {
    event: "audio-played" | "audio-paused" | "audio-ended" | "audio-loaded" | "audio-position-changed" | "audio-duration-changed" | "audio-blocked" | "audio-loading" | "audio-will-rewind" | "audio-will-fast-forward" | "audio-position-will-change" | "audio-metadata-changed" | "audio-reconnecting" | "audio-reconnected";
}[];
export declare const SERVICE_EVENT_MAP: {
    event: "new-load-request" | "pre-load" | "current-sound-changed" | "current-sound-interrupted" | "audio-cast-connecting" | "audio-cast-connected" | "audio-cast-disconnected" | "audio-cast-availability-changed";
}[];
