import { SoundHelper } from '../-private/templates/sound-helper';
import type { Chapter, SoundProxy } from '../index';
/** The sound's chapters, in order. The list is empty until they have been read. */
export default class SoundChapters extends SoundHelper<readonly Chapter[]> {
    protected read({ value }: SoundProxy): readonly Chapter[];
}
