import Component from '@glimmer/component';
import type { Metadata, QueueItem } from '../../index';
import type { Words } from './words';
interface Signature {
    Args: {
        item: QueueItem;
        words: Words;
        onPlay: (item: QueueItem) => void;
        onMove: (item: QueueItem, by: number, event: Event) => void;
        onRemove: (item: QueueItem, event: Event) => void;
    };
}
export declare const metadataOf: ({ options }: QueueItem) => Metadata;
export declare const titleOf: (item: QueueItem, words: Words) => string;
/** It knows nothing of its place in the queue, so no edit renders it again. */
export default class QueueRow extends Component<Signature> {
    get text(): Record<'title' | 'byline' | 'up' | 'down' | 'remove', string>;
    get artwork(): unknown;
}
export {};
