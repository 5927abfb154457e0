/** Everything that the components say, on screen or to a screen reader. */
export declare const ENGLISH: {
    download: string;
    downloading: string;
    downloaded: string;
    cancelDownload: string;
    removeDownload: string;
    downloadAgain: string;
    /** The cause is in English. */
    downloadFailed: (cause: string) => string;
    player: string;
    play: string;
    pause: string;
    cancel: string;
    retry: string;
    back: (seconds: number) => string;
    forward: (seconds: number) => string;
    previousChapter: string;
    nextChapter: string;
    previousTrack: string;
    nextTrack: string;
    position: string;
    /** Both are clock times, such as `03:07`. */
    positionOf: (position: string, duration: string) => string;
    showRemaining: string;
    showLength: string;
    live: string;
    goLive: string;
    behindLive: (time: string) => string;
    volume: string;
    mute: string;
    unmute: string;
    speed: string;
    times: (speed: number) => string;
    sleepTimer: string;
    sleepOff: string;
    sleepOn: string;
    minutes: (count: number) => string;
    endOfChapter: string;
    endOfSound: string;
    cast: string;
    casting: string;
    share: string;
    copied: string;
    notCopied: string;
    loading: string;
    reconnecting: string;
    blocked: string;
    /** The cause is in English. */
    failed: (cause: string) => string;
    /** In the closed bar, which has room for little. */
    failedBriefly: (cause: string) => string;
    chapters: string;
    chapter: (number: number) => string;
    chapterLink: (title: string) => string;
    transcript: string;
    search: string;
    matches: (count: number) => string;
    firstMatches: (count: number) => string;
    follow: string;
    untitled: string;
    open: string;
    close: string;
    pauseOther: string;
    queue: string;
    emptyQueue: string;
    playedItems: (count: number) => string;
    moveUp: (title: string) => string;
    moveDown: (title: string) => string;
    remove: (title: string) => string;
    moved: (title: string, place: number, count: number) => string;
    removed: (title: string) => string;
    undo: string;
    restored: (title: string) => string;
    shuffle: string;
    shuffled: string;
    repeatOff: string;
    repeatAll: string;
    repeatOne: string;
};
export type Words = typeof ENGLISH;
/** The first release's words. Adding a key here would break the types of apps' translations. */
type RequiredWord = 'player' | 'play' | 'pause' | 'cancel' | 'retry' | 'back' | 'forward' | 'previousChapter' | 'nextChapter' | 'previousTrack' | 'nextTrack' | 'position' | 'positionOf' | 'live' | 'goLive' | 'behindLive' | 'volume' | 'mute' | 'unmute' | 'speed' | 'times' | 'sleepTimer' | 'sleepOff' | 'sleepOn' | 'minutes' | 'endOfChapter' | 'endOfSound' | 'cast' | 'casting' | 'loading' | 'reconnecting' | 'blocked' | 'failed' | 'chapters' | 'chapter' | 'chapterLink' | 'transcript' | 'search' | 'matches' | 'firstMatches' | 'follow';
/** A translation, as an app declares it. */
export type Translation = Pick<Words, RequiredWord> & Partial<Words>;
export {};
