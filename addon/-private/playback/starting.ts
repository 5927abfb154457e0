import { playerLinkOf } from '../connections/element-sound';
import { isPlaying } from '../track/status';
import type { Track } from '../track/track';
import { batch, emit } from '../utils/emitter';
import { adopt, type Found } from './adopt';
import { LoadError } from './failure';
import type { Playback } from './playback';
import { CALLED_OFF, type Request } from './request';

function accept(playback: Playback, request: Request, found: Found): Track {
  batch(() => {
    request.throwIfClosed();
    const track = (request.track = adopt(playback, request, found));
    if (!track) throw CALLED_OFF;
    playback.take(track);
    const result = playback.loader.resultOf(request);
    request.finishLoading(result);
    playback.announce('sound-ready', { sound: result.sound! });
    emit(playback, 'loaded', { track, options: request.options });
  });
  // A listener may have asked for something else.
  request.throwIfClosed();
  return request.track!;
}

/** Caches what a load has found, ready to start. */
export function keep(playback: Playback, request: Request, found: Found): void {
  const track = accept(playback, request, found);
  batch(() => {
    found.attempt?.release(track);
    // A connection may start by itself, and a file may have been released.
    if (track.isPlaying) playback.makeAudible(track);
    else if (!track.adapter?.sound.isLive) playerLinkOf(track.adapter?.sound)?.preload();
  });
}

/** Caches what a play has found, and starts it. Resolves when it is heard. */
export async function start(playback: Playback, request: Request, found: Found): Promise<void> {
  const track = accept(playback, request, found);
  const started = batch(() => {
    request.isBlocked = false;
    playback.claim(track);
    found.attempt?.release(track);
    return track.play();
  });
  const status = await request.until(started);
  if (status.name === 'failed') throw new LoadError(status.error);
  if (!isPlaying(status)) throw CALLED_OFF;
}
