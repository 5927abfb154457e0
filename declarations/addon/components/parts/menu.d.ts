import Component from '@glimmer/component';
export interface Choice {
    value: string;
    label: string;
    isChosen: boolean;
}
interface Signature {
    Element: HTMLSpanElement;
    Args: {
        label: string;
        choices: Choice[];
        isDisabled: boolean;
        onChoose: (value: string) => void;
    };
    /** What shows while it is closed. */
    Blocks: {
        default: [];
    };
}
/** The platform's own menu, unseen, over a face of ours. */
export default class Menu extends Component<Signature> {
    choose: ({ target }: Event) => void;
}
export {};
