import type Stereo from '../../services/stereo';
import { onAbort } from '../utils/async';

/** Playing in one tab pauses the app's others. */
export function keepTabsExclusive(stereo: Stereo, lifetime: AbortSignal): void {
  const channel = new BroadcastChannel('ember-stereo:tabs');
  let startedAt = 0;
  const claim = (): void => channel.postMessage((startedAt = Date.now() + Math.random()));
  // When two tabs start at once, each hears the other, and only the earlier may give way.
  channel.onmessage = ({ data }) => data > startedAt && stereo.pause();
  stereo.on('audio-played', claim);
  if (stereo.isPlaying) claim();
  onAbort(lifetime, () => channel.close());
}
