import type { Core } from '../../core';
import { environment } from '../../engine/environment';
import { loadEntityDecoder } from '../../formats/timed-text/entities';
import type { Track } from '../../track/track';
import type { LoadOptions } from '../../track/types';
import { ignore, withResolvers } from '../../utils/async';
import { lazy, retryWhenOnline } from '../../utils/lazy';

type Collaborators = Pick<Core, 'events' | 'settings'>;

/** Gives tracks chapters and transcripts. The code for that is downloaded when an option asks for it. */
export function provideTimedText(core: Collaborators): void {
  const { events, settings } = core;
  const withTexts = lazy(() =>
    import('./track-texts').then(({ TrackTexts }) => new TrackTexts(core)),
  );

  const update = (track: Track, options: LoadOptions): Promise<void> => {
    const { promise, resolve, reject } = withResolvers();
    const fail = (cause: unknown): void => {
      const { chapters, transcript } = options;
      const url = [chapters, transcript].find((source) => typeof source === 'string');
      const error = 'The script that reads chapters and transcripts could not be fetched';
      track.trigger('audio-text-error', { url: url ?? track.adapter?.sound.url, error });
      reject(new Error(error, { cause }));
    };
    withTexts((texts) => resolve(texts.update(track, options)), fail);
    return promise;
  };

  events.on('configured', () => {
    // Load the code now, since a download's text must be readable offline.
    if (settings.config.downloads && environment.isBrowser)
      withTexts(() => void loadEntityDecoder());
  });
  events.on('requested', ({ request }) => {
    if (request.options.chapters && !request.signal.aborted) withTexts(ignore);
  });
  events.on('loaded', ({ track, request: { isByApp, options } }) => {
    if (isByApp && (track.text || options.chapters || options.transcript))
      retryWhenOnline(settings.lifetime, () => update(track, options));
  });
}
