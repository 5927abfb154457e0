import type { ComponentLike, ModifierLike } from '@glint/template';
import type { Metadata } from '../../index';
import type { Words } from './words';
export type PlayerState = 'idle' | 'loading' | 'blocked' | 'playing' | 'reconnecting' | 'paused' | 'failed';
export type Direction = 'back' | 'forward';
/** What "Previous" and "Next" step through. */
export type Step = 'track' | 'chapter';
type Part<Args = object, Tag extends Element = HTMLElement> = ComponentLike<{
    Element: Tag;
    Args: {
        Named: Args;
    };
}>;
type PartWithBlock<Args = object, Tag extends Element = HTMLElement> = ComponentLike<{
    Element: Tag;
    Args: {
        Named: Args;
    };
    Blocks: {
        default: [];
    };
}>;
/** The block replaces the icon, and the accessible name stays. */
type ButtonPart<Args = object> = PartWithBlock<Args, HTMLButtonElement>;
/** What `<StereoControls>` yields. A part that does not apply to the sound renders nothing. */
export interface Controls {
    /** With `@hasFallback`, a blank tile where there is no picture. */
    Artwork: Part<{
        hasFallback?: boolean;
    }>;
    /** The file's name stands in for a title, unless `@hasFallback` is false. A block leads the byline. */
    Titles: PartWithBlock<{
        hasFallback?: boolean;
    }>;
    /** A live region for a wait or a failure. With `@isBrief`, it leaves out what to do. */
    Status: Part<{
        isBrief?: boolean;
    }>;
    PlayButton: ButtonPart;
    SkipButton: ButtonPart<{
        direction: Direction;
    }>;
    /** Without `@step`, it steps through the queue if the player shows that, or else the chapters. */
    PreviousButton: ButtonPart<{
        step?: Step;
    }>;
    NextButton: ButtonPart<{
        step?: Step;
    }>;
    /** The position slider. */
    Timeline: Part;
    /** A line whose width is the share played. */
    Progress: Part;
    /** The position and the length, or a station's live badge. */
    Time: Part<{
        showsChapter?: boolean;
    }>;
    /** The mute button, whose icon a block replaces, and the volume slider. */
    Volume: PartWithBlock;
    SpeedMenu: Part;
    SleepMenu: PartWithBlock;
    DownloadButton: ButtonPart;
    ShareButton: ButtonPart;
    CastButton: ButtonPart;
    Chapters: Part<object, HTMLOListElement>;
    Transcript: Part<object, HTMLDivElement>;
    /** Makes the keys work anywhere in an element, and with `shortcuts=true` in the whole page. */
    region: ModifierLike<{
        Element: HTMLElement;
        Args: {
            Named: {
                shortcuts?: boolean;
            };
        };
    }>;
    state: PlayerState;
    metadata: Metadata;
    /** In milliseconds. Before a play, it is where that will start. */
    position: number;
    duration: number | undefined;
    isLive: boolean;
    /** In milliseconds, or `undefined` at or near the live edge. */
    behindLive: number | undefined;
    hasNextTrack: boolean;
    /** Whether `Chapters` has something to show, or soon will. */
    hasChapters: boolean;
    hasTranscript: boolean;
    /** `@words`, with English for the rest. */
    words: Words;
    /** Plays, pauses, or cancels a play that is still loading. */
    toggle: () => void;
}
export {};
