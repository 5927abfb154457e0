import type { ComponentLike, ModifierLike } from '@glint/template';
import type { Metadata } from '../../index';
import type { Words } from './words';
/**
 * What a player's sound is doing. It is also the `data-state` of the bar and the player.
 *
 * - `idle`: it has not played yet.
 * - `loading`: it is loading, or about to start.
 * - `blocked`: the browser wants a click, a key or a touch first.
 * - `playing`: it has started, and has not been paused.
 * - `reconnecting`: it has lost its source, and is getting it back.
 * - `paused`: it has played, and is now paused or over.
 * - `failed`: it could not be played. Being offline counts only after a press of Play, and only
 *   until the network is back.
 */
export type PlayerState = 'idle' | 'loading' | 'blocked' | 'playing' | 'reconnecting' | 'paused' | 'failed';
/** Which way a skip button goes. */
export type Direction = 'back' | 'forward';
/** What "Previous" and "Next" step through. */
export type Step = 'track' | 'chapter';
/** A component that `<StereoControls>` yields. It takes `...attributes`. */
type Part<Args = object, Tag extends Element = HTMLElement> = ComponentLike<{
    Element: Tag;
    Args: {
        Named: Args;
    };
}>;
/** A part that also takes a block. */
type PartWithBlock<Args = object, Tag extends Element = HTMLElement> = ComponentLike<{
    Element: Tag;
    Args: {
        Named: Args;
    };
    Blocks: {
        default: [];
    };
}>;
/** A part that is a button. A block replaces its icon, and its accessible name stays. */
type ButtonPart<Args = object> = PartWithBlock<Args, HTMLButtonElement>;
/**
 * What `<StereoControls>` yields. Each part takes `...attributes`, and renders nothing if it does
 * not apply to the sound. A block replaces a button's icon, and its accessible name stays.
 */
export interface Controls {
    /**
     * The chapter's image, or else the artwork, which is a URL or a list of `{ src, sizes }`. With
     * `@hasFallback`, it shows a blank tile where there is no picture.
     */
    Artwork: Part<{
        hasFallback?: boolean;
    }>;
    /**
     * The title, over a station's song or else the artist and the album. The file's name stands in
     * for a title, unless `@hasFallback` is false. A block leads the second line.
     */
    Titles: PartWithBlock<{
        hasFallback?: boolean;
    }>;
    /**
     * Says that the sound is waiting or has failed, in a live region. With `@isBrief`, it leaves out
     * what to do about a failure.
     */
    Status: Part<{
        isBrief?: boolean;
    }>;
    /** "Play", "Pause", "Stop loading" or "Try again". It is the same element in every state. */
    PlayButton: ButtonPart;
    /** Skips a seekable sound. It needs a `@direction`, which is `back` or `forward`. */
    SkipButton: ButtonPart<{
        direction: Direction;
    }>;
    /**
     * Steps back through the queue if the player shows that, or else through the chapters. `@step`,
     * which is `track` or `chapter`, chooses. It starts either one over once that is 3 s in.
     */
    PreviousButton: ButtonPart<{
        step?: Step;
    }>;
    /**
     * Steps on through the queue if the player shows that, or else through the chapters. `@step`,
     * which is `track` or `chapter`, chooses.
     */
    NextButton: ButtonPart<{
        step?: Step;
    }>;
    /**
     * The position slider, with marks for the chapters. It shows the time and the chapter under the
     * pointer, or under a thumb that is being dragged. A station has one only if it can be rewound.
     */
    Timeline: Part;
    /** A line whose width is the share played. A station has none. */
    Progress: Part;
    /**
     * The position and the length, which a press switches to the time remaining. `@showsChapter`
     * names the chapter between them. A station has a live badge, which is a button that goes live if
     * the station can be rewound.
     */
    Time: Part<{
        showsChapter?: boolean;
    }>;
    /** The mute button, whose icon a block replaces, and a slider everywhere but on a phone. */
    Volume: PartWithBlock;
    /**
     * Opens the speeds, and the switches for `stereo.trimSilence` and `stereo.evenLoudness`. A dot
     * shows that a switch is at work. One that cannot act on this sound says so, and can still be set
     * for the next. A station has no speed, so it has the menu only while a switch is on.
     *
     * For the keyboard, a `<select>` of the speeds comes before the button, and shows while it has
     * the focus. In the open menu, Tab reaches each switch, Space flips one, and Escape closes it.
     */
    SpeedMenu: Part;
    /** Sets the sleep timer, and shows the time left. A block replaces its icon. */
    SleepMenu: PartWithBlock;
    /**
     * The button of `<StereoDownload>`, for a file, under `downloads: true`. The words for a failure
     * follow it in the page.
     */
    DownloadButton: ButtonPart;
    /** "Share", if there is a `@shareUrl`. A link that could not be copied follows it in the page. */
    ShareButton: ButtonPart;
    /** Opens the menu of receivers, once there is one. Rendering it starts the search for them. */
    CastButton: ButtonPart;
    /** The list of `<StereoChapters>`. Rendering it fetches the chapters, and no audio. */
    Chapters: Part<object, HTMLOListElement>;
    /** The text of `<StereoTranscript>`. Rendering it fetches the transcript, and no audio. */
    Transcript: Part<object, HTMLDivElement>;
    /**
     * A modifier that makes the player's keys work anywhere in its element. With `shortcuts=true`
     * they work in the whole page: give that to one player at most.
     */
    region: ModifierLike<{
        Element: HTMLElement;
        Args: {
            Named: {
                shortcuts?: boolean;
            };
        };
    }>;
    /** What the sound is doing, such as `playing` or `failed`. */
    state: PlayerState;
    /** The sound's metadata, merged over `@metadata`. It is there before the sound has loaded. */
    metadata: Metadata;
    /**
     * The position in milliseconds. Before a play, it is where that will start. It renders at every
     * tick, so use `Time` for a clock.
     */
    position: number;
    /** The length in milliseconds. Before a load, it is a remembered one or a book's, if any. */
    duration: number | undefined;
    /** Whether the sound is a station. Before it has loaded, its options decide. */
    isLive: boolean;
    /**
     * How far a station is behind its live edge, in milliseconds. It is `undefined` within 3 s of the
     * edge on the Icecast connection, and within 12 s on any other.
     */
    behindLive: number | undefined;
    /** Whether the queue has an item after this one. */
    hasNextTrack: boolean;
    /**
     * Whether `Chapters` has something to show, or soon will. A file that has not been fetched counts
     * only for the selected sound.
     */
    hasChapters: boolean;
    /**
     * Whether `Transcript` has something to show, or soon will. A file that has not been fetched
     * counts only for the selected sound.
     */
    hasTranscript: boolean;
    /** `@words`, with English for the rest. */
    words: Words;
    /** Does what `PlayButton` does: plays, pauses, or cancels a play that is still loading. */
    toggle: () => void;
}
export {};
