import type { NowPlaying } from '../formats/now-playing';
import type { Id3TagMetadata, Metadata } from '../types';

export interface SoundState {
  isLoading?: boolean;
  isLoaded?: boolean;
  isReady?: boolean;
  isPlaying?: boolean;
  hasPlayed?: boolean;
  isBlocked?: boolean;
  isErrored?: boolean;
  isReconnecting?: boolean;
  /** Unset, an endless duration decides. */
  isStream?: boolean;
  isLive?: boolean;
  /** A stream that can be sought within what its server still holds. */
  hasWindow?: boolean;
  error?: string;
  duration?: number;
  percentLoaded?: number;
  metadata?: Metadata;
  nowPlaying?: NowPlaying;
  id3TagMetadata?: Id3TagMetadata;
  startTime?: Date;
  endTime?: Date;
  currentTime?: Date;
  /** The date at position 0, in milliseconds. */
  epoch?: number;
  audioElement?: HTMLAudioElement;
}

/** The fields that a Sound shows as they are, and what each reads as until it is set. */
export const PLAIN_FIELDS = {
  isLoading: false,
  isLoaded: false,
  isReady: false,
  isPlaying: false,
  hasPlayed: false,
  isBlocked: false,
  isErrored: false,
  isReconnecting: false,
  error: null,
  duration: 0,
  percentLoaded: 0,
  nowPlaying: undefined,
  id3TagMetadata: undefined,
  startTime: undefined,
  endTime: undefined,
  audioElement: undefined,
} satisfies { [Name in keyof SoundState]: unknown };
