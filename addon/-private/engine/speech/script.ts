/** The script behind `trimSilence` and `evenLoudness`, once it has been fetched. */
export let speechScript: typeof import('./speech-processor') | undefined;

export async function loadSpeechScript(): Promise<void> {
  speechScript = await import('./speech-processor');
}
