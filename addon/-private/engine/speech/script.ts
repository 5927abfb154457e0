import { lazy } from '../../utils/lazy';

/** The script behind `trimSilence` and `evenLoudness`. */
export const withSpeechScript = lazy(() => import('./speech-processor'));
