import { adviceFor, downloadAdviceFor, summaryOf, type FailureWord } from './failure-words';

const playFailed: FailureWord = (cause, failure) =>
  adviceFor(failure) ?? `This could not be played. ${cause}`;
const playFailedBriefly: FailureWord = (cause, failure) => summaryOf(failure) ?? cause;
const downloadFailed: FailureWord = (cause, failure) =>
  `This could not be downloaded. ${downloadAdviceFor(failure) ?? cause}`;

/** Everything that the components say, on screen or to a screen reader. */
export const ENGLISH = {
  download: 'Download',
  downloading: 'Downloading',
  downloaded: 'Downloaded',
  cancelDownload: 'Cancel download',
  removeDownload: 'Remove download',
  downloadAgain: 'Download again',
  downloadFailed,
  waitingForNetwork: 'Waiting for the network…',
  player: 'Audio player',
  play: 'Play',
  pause: 'Pause',
  cancel: 'Stop loading',
  retry: 'Try again',
  back: (seconds: number): string => `Back ${seconds} seconds`,
  forward: (seconds: number): string => `Forward ${seconds} seconds`,
  previousChapter: 'Previous chapter',
  nextChapter: 'Next chapter',
  previousTrack: 'Previous track',
  nextTrack: 'Next track',
  position: 'Position',
  /** Both are clock times, such as `03:07`. */
  positionOf: (position: string, duration: string): string => `${position} of ${duration}`,
  showRemaining: 'Show the time remaining',
  showLength: 'Show the length',
  live: 'Live',
  goLive: 'Go live',
  behindLive: (time: string): string => `${time} behind live`,
  volume: 'Volume',
  mute: 'Mute',
  unmute: 'Unmute',
  speed: 'Speed',
  times: (speed: number): string => `${speed}×`,
  speedMenu: 'Speed and sound',
  trimSilence: 'Trim silence',
  evenLoudness: 'Even loudness',
  notWhenLive: 'Has no effect on live audio',
  notWhenCasting: 'Has no effect on another device',
  notForThisAudio: 'Has no effect on this audio',
  sleepTimer: 'Sleep timer',
  sleepOff: 'Off',
  sleepOn: 'On',
  minutes: (count: number): string => `${count} minutes`,
  endOfChapter: 'End of chapter',
  endOfSound: 'End of audio',
  cast: 'Play on another device',
  casting: 'Playing on another device',
  share: 'Share',
  copied: 'Link copied',
  link: 'Link to share',
  notCopied: 'The link could not be copied',
  loading: 'Loading…',
  reconnecting: 'Reconnecting…',
  blocked: 'Press play to listen',
  failed: playFailed,
  /** In the closed bar, which has room for little. */
  failedBriefly: playFailedBriefly,
  chapters: 'Chapters',
  chapter: (number: number): string => `Chapter ${number}`,
  chapterLink: (title: string): string => `Link for ${title}`,
  chaptersFailed: 'The chapters could not be loaded.',
  transcript: 'Transcript',
  transcriptFailed: 'The transcript could not be loaded.',
  search: 'Search the transcript',
  matches: (count: number): string => `${count || 'No'} ${count === 1 ? 'match' : 'matches'}`,
  firstMatches: (count: number): string => `The first ${count} matches`,
  follow: 'Follow the audio',
  untitled: 'Untitled',
  open: 'Open the player',
  close: 'Close the player',
  dismiss: 'Close the bar',
  pauseOther: 'Pause what is playing',
  queue: 'Queue',
  emptyQueue: 'Nothing is queued.',
  playedItems: (count: number): string => `Played (${count})`,
  moveUp: (title: string): string => `Move up: ${title}`,
  moveDown: (title: string): string => `Move down: ${title}`,
  remove: (title: string): string => `Remove ${title}`,
  moved: (title: string, place: number, count: number): string =>
    `${title} is now ${place} of ${count}`,
  removed: (title: string): string => `${title} was removed`,
  undo: 'Undo',
  restored: (title: string): string => `${title} is back in the queue`,
  shuffle: 'Shuffle',
  shuffled: 'The queue was shuffled',
  repeatOff: 'Repeat: off',
  repeatAll: 'Repeat: all',
  repeatOne: 'Repeat: one',
};

export type Words = typeof ENGLISH;

/** The first release's words. Adding a key here would break the types of apps' translations. */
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

/** A translation, as an app declares it. */
export type Translation = Pick<Words, RequiredWord> & Partial<Words>;

/** @internal Fills in the missing words from English. */
export function withEnglish(words: Partial<Words> | undefined): Words {
  const given = Object.entries(words ?? {}).filter(([, word]) => word !== undefined);
  // A translation's nearest word is better than the right one in English.
  const failedBriefly = words?.failed ?? ENGLISH.failedBriefly;
  const speedMenu = words?.speed ?? ENGLISH.speedMenu;
  return { ...ENGLISH, failedBriefly, speedMenu, ...Object.fromEntries(given) };
}
