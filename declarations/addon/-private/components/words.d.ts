import { type FailureWord } from './failure-words';
/** Everything that the components say, on screen or to a screen reader. */
export declare const ENGLISH: {
    /** The download button, while nothing is stored: "Download". */
    download: string;
    /** The name of a download's progress bar: "Downloading". */
    downloading: string;
    /** Announced when a download is whole: "Downloaded". */
    downloaded: string;
    /** The download button, while it waits or runs: "Cancel download". */
    cancelDownload: string;
    /** The button that removes a stored or failed download: "Remove download". */
    removeDownload: string;
    /** The download button, after a failure: "Download again". */
    downloadAgain: string;
    /** Says why a download failed. It gets the English text, and then `{ code, status }`. */
    downloadFailed: FailureWord;
    /** Shown while a load or a download needs the network: "Waiting for the network…" */
    waitingForNetwork: string;
    /** The name of the bar, and of a player with no title: "Audio player". */
    player: string;
    /** The play button, at rest: "Play". */
    play: string;
    /** The play button, while the sound plays: "Pause". */
    pause: string;
    /** The play button, while the sound loads: "Stop loading". */
    cancel: string;
    /** The button after a failure of the audio or of a list: "Try again". */
    retry: string;
    /** The button that skips back: "Back 15 seconds". */
    back: (seconds: number) => string;
    /** The button that skips ahead: "Forward 15 seconds". */
    forward: (seconds: number) => string;
    /** The button that steps back through the chapters: "Previous chapter". */
    previousChapter: string;
    /** The button that steps on through the chapters: "Next chapter". */
    nextChapter: string;
    /** The button that steps back through the queue: "Previous track". */
    previousTrack: string;
    /** The button that steps on through the queue: "Next track". */
    nextTrack: string;
    /** The name of the slider that seeks: "Position". */
    position: string;
    /** What the position slider tells a screen reader, from two clock times: "03:07 of 10:00". */
    positionOf: (position: string, duration: string) => string;
    /** The button over the length: "Show the time remaining". */
    showRemaining: string;
    /** The button over the time remaining: "Show the length". */
    showLength: string;
    /** A station's badge: "Live". */
    live: string;
    /** A station's badge, while it is behind: "Go live". */
    goLive: string;
    /** A rewound station's delay, from a clock time: "00:30 behind live". */
    behindLive: (time: string) => string;
    /** The name of the slider for loudness: "Volume". */
    volume: string;
    /** The mute button, while there is sound: "Mute". */
    mute: string;
    /** The mute button, at a volume of 0: "Unmute". */
    unmute: string;
    /** The name of the list of speeds: "Speed". */
    speed: string;
    /** One speed, in the menu and on its button: "1.5×". */
    times: (speed: number) => string;
    /** The name of the speed menu. Unless given, it is your `speed`, or else "Speed and sound". */
    speedMenu: string;
    /** The switch that shortens pauses: "Trim silence". */
    trimSilence: string;
    /** The switch that levels files: "Even loudness". */
    evenLoudness: string;
    /** Under a speech switch, for a station: "Has no effect on live audio". */
    notWhenLive: string;
    /** Under a speech switch, during a cast: "Has no effect on another device". */
    notWhenCasting: string;
    /** Under a switch that cannot act, as without CORS: "Has no effect on this audio". */
    notForThisAudio: string;
    /** The name of the sleep menu: "Sleep timer". */
    sleepTimer: string;
    /** The choice that cancels the sleep timer: "Off". */
    sleepOff: string;
    /** For a sleep timer that was set elsewhere, or has no known end: "On". */
    sleepOn: string;
    /** A length of time in the sleep menu: "15 minutes". */
    minutes: (count: number) => string;
    /** The choice to sleep after this chapter: "End of chapter". */
    endOfChapter: string;
    /** The choice to sleep after this sound: "End of audio". */
    endOfSound: string;
    /** The cast button, with no cast on: "Play on another device". */
    cast: string;
    /** The cast button, during a cast: "Playing on another device". */
    casting: string;
    /** The button that `@shareUrl` adds: "Share". */
    share: string;
    /** Shown once a shared link is on the clipboard: "Link copied". */
    copied: string;
    /** The name of the field that shows a link to copy: "Link to share". */
    link: string;
    /** Shown when the clipboard refuses a link: "The link could not be copied". */
    notCopied: string;
    /** The status while a sound loads: "Loading…" */
    loading: string;
    /** The status while a sound gets its source back: "Reconnecting…" */
    reconnecting: string;
    /** The status while the browser wants a gesture: "Press play to listen". */
    blocked: string;
    /**
     * Says why a sound failed, and what to do. It gets the English text, which is for developers, and
     * then `{ code, status }`.
     */
    failed: FailureWord;
    /**
     * Says why a sound failed in the closed bar, which has room for two lines. It gets what `failed`
     * gets. If you give only `failed`, that is used here too.
     */
    failedBriefly: FailureWord;
    /** The heading and the name of the list of chapters: "Chapters". */
    chapters: string;
    /** For a chapter with no title, counted from 1: "Chapter 3". */
    chapter: (number: number) => string;
    /** The name of a chapter's link: "Link for Opening". */
    chapterLink: (title: string) => string;
    /** In place of chapters that could not be read: "The chapters could not be loaded." */
    chaptersFailed: string;
    /** The heading and the name of the transcript: "Transcript". */
    transcript: string;
    /** In place of a transcript that could not be read: "The transcript could not be loaded." */
    transcriptFailed: string;
    /** The name of the transcript's search field: "Search the transcript". */
    search: string;
    /** How many results a search of the transcript has: "No matches", "1 match" or "2 matches". */
    matches: (count: number) => string;
    /** For a search with more results than are listed: "The first 200 matches". */
    firstMatches: (count: number) => string;
    /** The button that scrolls to the cue being heard: "Follow the audio". */
    follow: string;
    /** For a sound with neither a title nor a file name: "Untitled". */
    untitled: string;
    /** The button that opens the bar's dialog: "Open the player". */
    open: string;
    /** The button that closes the bar's dialog: "Close the player". */
    close: string;
    /** The button that dismisses the selection: "Close the bar". */
    dismiss: string;
    /** In the bar, when an earlier sound plays on after a failure: "Pause what is playing". */
    pauseOther: string;
    /** The heading and the name of the queue: "Queue". */
    queue: string;
    /** In place of the rows of an empty queue: "Nothing is queued." */
    emptyQueue: string;
    /** The button that unfolds the played items, under `upNext`: "Played (3)". */
    playedItems: (count: number) => string;
    /** The button that moves a row of the queue earlier: "Move up: Dawn". */
    moveUp: (title: string) => string;
    /** The button that moves a row of the queue later: "Move down: Dawn". */
    moveDown: (title: string) => string;
    /** The button that takes a row out of the queue: "Remove Dawn". */
    remove: (title: string) => string;
    /** Announced after a move, with the place counted from 1: "Dawn is now 2 of 5". */
    moved: (title: string, place: number, count: number) => string;
    /** Announced after a removal, and shown beside "Undo": "Dawn was removed". */
    removed: (title: string) => string;
    /** The button that puts a removed item back: "Undo". */
    undo: string;
    /** Announced after "Undo": "Dawn is back in the queue". */
    restored: (title: string) => string;
    /** The button that puts the queue in a random order: "Shuffle". */
    shuffle: string;
    /** Announced after a shuffle: "The queue was shuffled". */
    shuffled: string;
    /** The repeat button, while nothing repeats: "Repeat: off". */
    repeatOff: string;
    /** The repeat button, while the queue repeats: "Repeat: all". */
    repeatAll: string;
    /** The repeat button, while one item repeats: "Repeat: one". */
    repeatOne: string;
};
/** Every word of the components. Each is text, or a function that returns text. */
export type Words = typeof ENGLISH;
/** The words that a whole translation must have. */
type RequiredWord = 'player' | 'play' | 'pause' | 'cancel' | 'retry' | 'back' | 'forward' | 'previousChapter' | 'nextChapter' | 'previousTrack' | 'nextTrack' | 'position' | 'positionOf' | 'live' | 'goLive' | 'behindLive' | 'volume' | 'mute' | 'unmute' | 'speed' | 'times' | 'sleepTimer' | 'sleepOff' | 'sleepOn' | 'minutes' | 'endOfChapter' | 'endOfSound' | 'cast' | 'casting' | 'loading' | 'reconnecting' | 'blocked' | 'failed' | 'chapters' | 'chapter' | 'chapterLink' | 'transcript' | 'search' | 'matches' | 'firstMatches' | 'follow';
/**
 * A whole translation, for `@words`. The basic words are required, and the rest are optional, so
 * that a word in a new release breaks no types. `@words` itself takes any part of one.
 */
export type Translation = Pick<Words, RequiredWord> & Partial<Words>;
export {};
