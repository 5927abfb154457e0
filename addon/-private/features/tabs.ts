import type { Core } from '../core';
import { environment } from '../engine/environment';
import { onAbort } from '../utils/async';

type Collaborators = Pick<Core, 'events' | 'playback' | 'settings'>;

/** Under `exclusiveTabs`, playing in one tab pauses the app's others. */
export function keepTabsExclusive({ events, playback, settings }: Collaborators): void {
  let channel: BroadcastChannel | undefined;
  let startedAt = 0;
  events.on('audio-played', () => {
    startedAt = Date.now() + environment.random();
    channel?.postMessage(startedAt);
  });
  events.on('configured', () => {
    if (!settings.config.exclusiveTabs || !environment.isBrowser || channel) return;
    channel = new BroadcastChannel('ember-stereo:tabs');
    channel.onmessage = ({ data }) => {
      // When two tabs start at once, each gets the other's message. Only the earlier pauses.
      if (!(data > startedAt)) return;
      playback.cancel();
      playback.active?.pause();
    };
  });
  onAbort(settings.lifetime, () => channel?.close());
}
