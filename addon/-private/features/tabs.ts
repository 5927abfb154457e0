import { environment } from '../engine/environment';
import type { Playback } from '../playback/playback';
import { onAbort } from '../utils/async';

type Host = Pick<Playback, 'audible' | 'callOff' | 'lifetime' | 'on'>;

/** Playing in one tab pauses the app's others. */
export function keepTabsExclusive(host: Host): void {
  const channel = new BroadcastChannel('ember-stereo:tabs');
  let startedAt = 0;
  const claim = (): void => channel.postMessage((startedAt = Date.now() + environment.random()));
  channel.onmessage = ({ data }) => {
    // When two tabs start at once, each hears the other, and only the earlier may give way.
    if (!(data > startedAt)) return;
    host.callOff();
    host.audible?.pause();
  };
  host.on('audio-played', () => host.lifetime.aborted || claim());
  if (host.audible?.isPlaying) claim();
  onAbort(host.lifetime, () => channel.close());
}
