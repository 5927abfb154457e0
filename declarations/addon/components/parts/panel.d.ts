import type { TOC } from '@ember/component/template-only';
import './panel.css';
interface Signature {
    Element: HTMLDetailsElement;
    Args: {
        title: string;
    };
    Blocks: {
        default: [];
    };
}
/** A list under a heading that folds it away. */
declare const Panel: TOC<Signature>;
export default Panel;
