import Component from '@glimmer/component';
import type { Stereo } from '../../index';
import './artwork.css';
interface Signature {
    Args: {
        /** A URL, or the Media Session's list of images. */
        artwork: unknown;
        /** A URL to show in preference. */
        first?: string;
        /** Shows a blank tile where there is no picture. */
        keepsPlace?: boolean;
    };
}
/** The best picture that loads, from a download if one has it. */
export default class Artwork extends Component<Signature> {
    stereo: Stereo;
    broken: readonly (string | undefined)[];
    get picture(): string | undefined;
    drop: () => void;
}
export {};
