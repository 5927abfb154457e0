import Component from '@glimmer/component';
import type { PlayerModel } from './player-model';
interface Signature {
    Args: {
        player: PlayerModel;
        valueText: (position: number, duration: number | undefined) => string;
    };
}
interface Preview {
    fraction: number;
    time: string;
    chapter?: string;
}
/** The position slider, with a mark for each chapter, and a preview of the place that is pointed at. */
export default class Scrubber extends Component<Signature> {
    /** Each is a fraction of the track. */
    hovered: number | undefined;
    dragged: number | undefined;
    /** Where each chapter after the first begins. */
    get marks(): string[];
    get preview(): Preview | undefined;
    hover: ({ currentTarget, clientX, pointerType }: PointerEvent) => void;
    leave: () => void;
    drag: ({ target }: Event) => void;
    drop: () => void;
}
export {};
