import type { Cue, LoadOptions } from '../index';
import { CueSearch, type Match } from './parts/cue-search';
import SoundComponent, { type SoundArgs } from './parts/sound-component';
import './parts/theme.css';
import './parts/rows.css';
import './stereo-transcript.css';
export interface StereoTranscriptSignature {
    Element: HTMLDivElement;
    Args: SoundArgs & Pick<LoadOptions, 'xhr' | 'useConnections'> & {
        /** The URL of a WebVTT, SRT or JSON file. Giving it loads the sound, unless `@load` is false. */
        transcript?: string;
    };
}
interface Found {
    matches: Match[];
    cues: Cue[];
    summary: string;
}
/**
 * A sound's transcript, which follows the audio and can be searched. A click on a cue seeks there.
 * It renders nothing while there are no cues.
 */
export default class StereoTranscript extends SoundComponent<StereoTranscriptSignature> {
    query: string;
    /** There is one while the reader has scrolled away. */
    resume: (() => void) | undefined;
    get options(): LoadOptions;
    get loads(): boolean;
    get cues(): readonly Cue[];
    get isWordByWord(): boolean;
    get search(): CueSearch;
    get found(): Found | undefined;
    setQuery: ({ target }: Event) => void;
    setResume: (resume: (() => void) | undefined) => void;
    seek: (start: number) => void;
}
export {};
