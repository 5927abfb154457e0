export interface SpeechSwitches {
  readonly trimSilence: boolean;
  readonly evenLoudness: boolean;
}

/** The listener's switches, as the engine sees them. */
export interface SpeechSettings extends SpeechSwitches {
  onChange(signal: AbortSignal, listener: () => void): void;
  /** Reports that so many milliseconds of a pause were skipped. */
  addTimeSaved(ms: number): void;
}

export const BOTH: SpeechSwitches = { trimSilence: true, evenLoudness: true };
export const NEITHER: SpeechSwitches = { trimSilence: false, evenLoudness: false };

export const isEitherOn = (switches: SpeechSwitches | undefined): boolean =>
  !!switches && (switches.trimSilence || switches.evenLoudness);
