import type { StatedLoudness } from './audio-file';

export type TextTag = [name: string, value: string];

/** LUFS. A gain says how far a file is below its scheme's reference. */
const REPLAY_GAIN_REFERENCE = -18;
const R128_REFERENCE = -23;
/** An R128 gain is a whole number of 256ths of a decibel (RFC 7845, section 5.2.1). */
const R128_STEPS = 256;
/** LUFS. A tag that implies a loudness outside these is wrong, or was measured on silence. */
const [SOFTEST, LOUDEST] = [-60, 6];

export function readGainTags(tags: TextTag[]): StatedLoudness | undefined {
  const numberIn = (wanted: string, form: RegExp): number => {
    const [, value = ''] = tags.find(([name]) => name.trim().toLowerCase() === wanted) ?? [];
    const text = value.replace(/\s/g, '').replace(',', '.').replace('−', '-');
    return Number(form.exec(text)?.[1]);
  };
  const loudnessOf = (scope: string): number | undefined =>
    [
      R128_REFERENCE - numberIn(`r128_${scope}_gain`, /^([+-]?\d+)$/) / R128_STEPS,
      REPLAY_GAIN_REFERENCE - numberIn(`replaygain_${scope}_gain`, /^([+-]?[\d.]+)(db|lu)?$/i),
    ].find((lufs) => lufs >= SOFTEST && lufs <= LOUDEST);
  const [track, album] = ['track', 'album'].map(loudnessOf);
  return (track ?? album) === undefined ? undefined : { track, album };
}
