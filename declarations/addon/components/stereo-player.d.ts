import Component from '@glimmer/component';
import type { PlayerArgs } from '../-private/components/args';
import type { LoadOptions } from '../index';
import './stereo-player.css';
export type { Translation as Words } from '../-private/components/words';
/** The arguments and the blocks of `<StereoPlayer>`. */
export interface StereoPlayerSignature {
    /** The player's card, which is a `group` named by the sound's title. */
    Element: HTMLDivElement;
    /** The player's own arguments. Every option of `stereo.play` is an argument too. */
    Args: PlayerArgs & LoadOptions;
    /** Content of your own, inside the card. */
    Blocks: {
        /** Goes under the controls and the lists. */
        default: [];
    };
}
/**
 * A whole player for one sound, with only the controls that apply to it. It requests no audio until
 * it is played. If it will need hls.js, it fetches that when the pointer or the focus reaches it.
 *
 * - Every option of `play` is an argument. Of `@metadata` it shows `title`, `artist`, `album` and
 *   `artwork`. A station's song replaces the artist, and a chapter's image the artwork.
 * - A remembered place and length show before the sound has loaded, as does the length of `@parts`.
 *   A seek then requests nothing, and is saved for any later play.
 * - Chapters and the transcript show once the sound is loaded or selected, so a page of idle
 *   players fetches none.
 * - The speed, the sleep timer and the chapter buttons belong to the current sound, or to the
 *   selected one while none is current. In any other player they are disabled.
 * - Several components can show one sound. An empty `@chapters`, `@transcript` or metadata value on
 *   one never takes away what another shows.
 *
 * `@position` is a link to a time, in milliseconds. It shows at once, and the first play starts
 * there, or at 0 if it is past the end. A seek before that play wins over it. After a reload, so
 * does a remembered place that the listener reached from the same link. A new value seeks there,
 * but the first render never moves a sound that is playing.
 *
 * K plays and pauses, J and L skip, and M mutes, anywhere in the player but a text field. Space
 * plays and pauses on the position slider.
 *
 * Its `data-state` is `idle`, `loading`, `blocked`, `playing`, `reconnecting`, `paused` or
 * `failed`.
 *
 * Every component takes these CSS properties, from itself or any ancestor. The eight colours follow
 * `prefers-color-scheme` unless set.
 *
 * - `--stereo-accent`: the play button, and the played part of the slider.
 * - `--stereo-on-accent`: what is drawn on the accent.
 * - `--stereo-background`: the card.
 * - `--stereo-surface`: the current row, and a hovered button.
 * - `--stereo-border`: lines, and the slider's track.
 * - `--stereo-text`: text.
 * - `--stereo-muted`: less important text.
 * - `--stereo-alert`: errors, and the live badge.
 * - `--stereo-radius`: the corners, 16px unless set.
 * - `--stereo-font`: the `font` shorthand. The controls grow with it where there is room.
 * - `--stereo-list-height`: the greatest height of the chapters, the transcript and the queue,
 *   17em unless set. The bar's dialog sets its own.
 */
export default class StereoPlayer extends Component<StereoPlayerSignature> {
    private stereo;
    private get identifier();
    private get options();
}
