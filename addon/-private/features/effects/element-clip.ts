import { environment } from '../../engine/environment';
import { unsupported } from '../../engine/reasons';
import { CodedError } from '../../formats/failure-reason';
import type { LoadClip } from './clip';

function release(element: HTMLAudioElement): void {
  element.removeAttribute('src');
  element.load();
}

function elementFor(src: string, loop = false): HTMLAudioElement {
  return Object.assign(environment.createAudio(), { loop, src });
}

/** Where there is no Web Audio, each voice is an element. */
export const loadElementClip: LoadClip = async (url) => {
  const probe = elementFor(url);
  await new Promise((resolve, reject) => {
    probe.addEventListener('canplay', resolve);
    probe.addEventListener('error', () =>
      reject(new CodedError(environment.explain?.(probe.error!) ?? unsupported())),
    );
  }).finally(() => release(probe));

  const voices = new Set<HTMLAudioElement>();
  let muted = false;
  return {
    mute(isMuted) {
      muted = isMuted;
      for (const voice of voices) voice.muted = isMuted;
    },
    start(loop, onOver) {
      const voice = Object.assign(elementFor(url, loop), { muted });
      const stop = (): void => void (voices.delete(voice) && release(voice));
      const finish = (hasEnded: boolean): void => {
        if (voices.has(voice)) onOver(hasEnded);
        stop();
      };
      voices.add(voice);
      voice.addEventListener('ended', () => finish(true));
      voice.play().catch(() => finish(false));
      return stop;
    },
  };
};
