import { adviceFor, downloadAdviceFor, summaryOf, type FailureWord } from './failure-words';

const playFailed: FailureWord = (cause, failure) =>
  adviceFor(failure) ?? `This could not be played. ${cause}`;
const playFailedBriefly: FailureWord = (cause, failure) => summaryOf(failure) ?? cause;
const downloadFailed: FailureWord = (cause, failure) =>
  `This could not be downloaded. ${downloadAdviceFor(failure) ?? cause}`;

/** Everything that the components say, on screen or to a screen reader. */
export const ENGLISH = {
  /** The download button, while nothing is stored: "Download". */
  download: 'Download',
  /** The name of a download's progress bar: "Downloading". */
  downloading: 'Downloading',
  /** Announced when a download is whole: "Downloaded". */
  downloaded: 'Downloaded',
  /** The download button, while it waits or runs: "Cancel download". */
  cancelDownload: 'Cancel download',
  /** The button that removes a stored or failed download: "Remove download". */
  removeDownload: 'Remove download',
  /** The download button, after a failure: "Download again". */
  downloadAgain: 'Download again',
  /** Says why a download failed. It gets the English text, and then `{ code, status }`. */
  downloadFailed,
  /** Shown while a load or a download needs the network: "Waiting for the network…" */
  waitingForNetwork: 'Waiting for the network…',
  /** The name of the bar, and of a player with no title: "Audio player". */
  player: 'Audio player',
  /** The play button, at rest: "Play". */
  play: 'Play',
  /** The play button, while the sound plays: "Pause". */
  pause: 'Pause',
  /** The play button, while the sound loads: "Stop loading". */
  cancel: 'Stop loading',
  /** The button after a failure of the audio or of a list: "Try again". */
  retry: 'Try again',
  /** The button that skips back: "Back 15 seconds". */
  back: (seconds: number): string => `Back ${seconds} seconds`,
  /** The button that skips ahead: "Forward 15 seconds". */
  forward: (seconds: number): string => `Forward ${seconds} seconds`,
  /** The button that steps back through the chapters: "Previous chapter". */
  previousChapter: 'Previous chapter',
  /** The button that steps on through the chapters: "Next chapter". */
  nextChapter: 'Next chapter',
  /** The button that steps back through the queue: "Previous track". */
  previousTrack: 'Previous track',
  /** The button that steps on through the queue: "Next track". */
  nextTrack: 'Next track',
  /** The name of the slider that seeks: "Position". */
  position: 'Position',
  /** What the position slider tells a screen reader, from two clock times: "03:07 of 10:00". */
  positionOf: (position: string, duration: string): string => `${position} of ${duration}`,
  /** The button over the length: "Show the time remaining". */
  showRemaining: 'Show the time remaining',
  /** The button over the time remaining: "Show the length". */
  showLength: 'Show the length',
  /** A station's badge: "Live". */
  live: 'Live',
  /** A station's badge, while it is behind: "Go live". */
  goLive: 'Go live',
  /** A rewound station's delay, from a clock time: "00:30 behind live". */
  behindLive: (time: string): string => `${time} behind live`,
  /** The name of the slider for loudness: "Volume". */
  volume: 'Volume',
  /** The mute button, while there is sound: "Mute". */
  mute: 'Mute',
  /** The mute button, at a volume of 0: "Unmute". */
  unmute: 'Unmute',
  /** The name of the list of speeds: "Speed". */
  speed: 'Speed',
  /** One speed, in the menu and on its button: "1.5×". */
  times: (speed: number): string => `${speed}×`,
  /** The name of the speed menu. Unless given, it is your `speed`, or else "Speed and sound". */
  speedMenu: 'Speed and sound',
  /** The switch that shortens pauses: "Trim silence". */
  trimSilence: 'Trim silence',
  /** The switch that levels files: "Even loudness". */
  evenLoudness: 'Even loudness',
  /** Under a speech switch, for a station: "Has no effect on live audio". */
  notWhenLive: 'Has no effect on live audio',
  /** Under a speech switch, during a cast: "Has no effect on another device". */
  notWhenCasting: 'Has no effect on another device',
  /** Under a switch that cannot act, as without CORS: "Has no effect on this audio". */
  notForThisAudio: 'Has no effect on this audio',
  /** The name of the sleep menu: "Sleep timer". */
  sleepTimer: 'Sleep timer',
  /** The choice that cancels the sleep timer: "Off". */
  sleepOff: 'Off',
  /** For a sleep timer that was set elsewhere, or has no known end: "On". */
  sleepOn: 'On',
  /** A length of time in the sleep menu: "15 minutes". */
  minutes: (count: number): string => `${count} minutes`,
  /** The choice to sleep after this chapter: "End of chapter". */
  endOfChapter: 'End of chapter',
  /** The choice to sleep after this sound: "End of audio". */
  endOfSound: 'End of audio',
  /** The cast button, with no cast on: "Play on another device". */
  cast: 'Play on another device',
  /** The cast button, during a cast: "Playing on another device". */
  casting: 'Playing on another device',
  /** The button that `@shareUrl` adds: "Share". */
  share: 'Share',
  /** Shown once a shared link is on the clipboard: "Link copied". */
  copied: 'Link copied',
  /** The name of the field that shows a link to copy: "Link to share". */
  link: 'Link to share',
  /** Shown when the clipboard refuses a link: "The link could not be copied". */
  notCopied: 'The link could not be copied',
  /** The status while a sound loads: "Loading…" */
  loading: 'Loading…',
  /** The status while a sound gets its source back: "Reconnecting…" */
  reconnecting: 'Reconnecting…',
  /** The status while the browser wants a gesture: "Press play to listen". */
  blocked: 'Press play to listen',
  /**
   * Says why a sound failed, and what to do. It gets the English text, which is for developers, and
   * then `{ code, status }`.
   */
  failed: playFailed,
  /**
   * Says why a sound failed in the closed bar, which has room for two lines. It gets what `failed`
   * gets. If you give only `failed`, that is used here too.
   */
  failedBriefly: playFailedBriefly,
  /** The heading and the name of the list of chapters: "Chapters". */
  chapters: 'Chapters',
  /** For a chapter with no title, counted from 1: "Chapter 3". */
  chapter: (number: number): string => `Chapter ${number}`,
  /** The name of a chapter's link: "Link for Opening". */
  chapterLink: (title: string): string => `Link for ${title}`,
  /** In place of chapters that could not be read: "The chapters could not be loaded." */
  chaptersFailed: 'The chapters could not be loaded.',
  /** The heading and the name of the transcript: "Transcript". */
  transcript: 'Transcript',
  /** In place of a transcript that could not be read: "The transcript could not be loaded." */
  transcriptFailed: 'The transcript could not be loaded.',
  /** The name of the transcript's search field: "Search the transcript". */
  search: 'Search the transcript',
  /** How many results a search of the transcript has: "No matches", "1 match" or "2 matches". */
  matches: (count: number): string => `${count || 'No'} ${count === 1 ? 'match' : 'matches'}`,
  /** For a search with more results than are listed: "The first 200 matches". */
  firstMatches: (count: number): string => `The first ${count} matches`,
  /** The button that scrolls to the cue being heard: "Follow the audio". */
  follow: 'Follow the audio',
  /** For a sound with neither a title nor a file name: "Untitled". */
  untitled: 'Untitled',
  /** The button that opens the bar's dialog: "Open the player". */
  open: 'Open the player',
  /** The button that closes the bar's dialog: "Close the player". */
  close: 'Close the player',
  /** The button that dismisses the selection: "Close the bar". */
  dismiss: 'Close the bar',
  /** In the bar, when an earlier sound plays on after a failure: "Pause what is playing". */
  pauseOther: 'Pause what is playing',
  /** The heading and the name of the queue: "Queue". */
  queue: 'Queue',
  /** In place of the rows of an empty queue: "Nothing is queued." */
  emptyQueue: 'Nothing is queued.',
  /** The button that unfolds the played items, under `upNext`: "Played (3)". */
  playedItems: (count: number): string => `Played (${count})`,
  /** The button that moves a row of the queue earlier: "Move up: Dawn". */
  moveUp: (title: string): string => `Move up: ${title}`,
  /** The button that moves a row of the queue later: "Move down: Dawn". */
  moveDown: (title: string): string => `Move down: ${title}`,
  /** The button that takes a row out of the queue: "Remove Dawn". */
  remove: (title: string): string => `Remove ${title}`,
  /** Announced after a move, with the place counted from 1: "Dawn is now 2 of 5". */
  moved: (title: string, place: number, count: number): string =>
    `${title} is now ${place} of ${count}`,
  /** Announced after a removal, and shown beside "Undo": "Dawn was removed". */
  removed: (title: string): string => `${title} was removed`,
  /** The button that puts a removed item back: "Undo". */
  undo: 'Undo',
  /** Announced after "Undo": "Dawn is back in the queue". */
  restored: (title: string): string => `${title} is back in the queue`,
  /** The button that puts the queue in a random order: "Shuffle". */
  shuffle: 'Shuffle',
  /** Announced after a shuffle: "The queue was shuffled". */
  shuffled: 'The queue was shuffled',
  /** The repeat button, while nothing repeats: "Repeat: off". */
  repeatOff: 'Repeat: off',
  /** The repeat button, while the queue repeats: "Repeat: all". */
  repeatAll: 'Repeat: all',
  /** The repeat button, while one item repeats: "Repeat: one". */
  repeatOne: 'Repeat: one',
};

/** Every word of the components. Each is text, or a function that returns text. */
export type Words = typeof ENGLISH;

// Adding a key here would break the types of apps' translations.
/** The words that a whole translation must have. */
type RequiredWord =
  | 'player'
  | 'play'
  | 'pause'
  | 'cancel'
  | 'retry'
  | 'back'
  | 'forward'
  | 'previousChapter'
  | 'nextChapter'
  | 'previousTrack'
  | 'nextTrack'
  | 'position'
  | 'positionOf'
  | 'live'
  | 'goLive'
  | 'behindLive'
  | 'volume'
  | 'mute'
  | 'unmute'
  | 'speed'
  | 'times'
  | 'sleepTimer'
  | 'sleepOff'
  | 'sleepOn'
  | 'minutes'
  | 'endOfChapter'
  | 'endOfSound'
  | 'cast'
  | 'casting'
  | 'loading'
  | 'reconnecting'
  | 'blocked'
  | 'failed'
  | 'chapters'
  | 'chapter'
  | 'chapterLink'
  | 'transcript'
  | 'search'
  | 'matches'
  | 'firstMatches'
  | 'follow';

/**
 * A whole translation, for `@words`. The basic words are required, and the rest are optional, so
 * that a word in a new release breaks no types. `@words` itself takes any part of one.
 */
export type Translation = Pick<Words, RequiredWord> & Partial<Words>;

/** @internal Fills in the missing words from English. */
export function withEnglish(words: Partial<Words> | undefined): Words {
  const given = Object.entries(words ?? {}).filter(([, word]) => word !== undefined);
  // A translation's nearest word is better than the right one in English.
  const failedBriefly = words?.failed ?? ENGLISH.failedBriefly;
  const speedMenu = words?.speed ?? ENGLISH.speedMenu;
  return { ...ENGLISH, failedBriefly, speedMenu, ...Object.fromEntries(given) };
}
