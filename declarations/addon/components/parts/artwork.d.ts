import Component from '@glimmer/component';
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
/** The best picture that loads. */
export default class Artwork extends Component<Signature> {
    broken: readonly (string | undefined)[];
    get picture(): string | undefined;
    drop: () => void;
}
export {};
