import Component from '@glimmer/component';
import { type IconName } from './icon';
interface Signature {
    Element: HTMLButtonElement;
    Args: {
        icon: IconName;
        label: string;
        onPress: (event: Event) => unknown;
        isDisabled?: boolean;
    };
}
/** A button with an icon. It is never `disabled`, which would drop the focus that it may have. */
export default class Button extends Component<Signature> {
    press: (event: Event) => unknown;
}
export {};
