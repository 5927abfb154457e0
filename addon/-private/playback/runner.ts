import type { Events } from '../events';
import { reasonIn } from '../formats/failure-reason';
import type { Loader } from '../loading/loader';
import type { Found } from '../loading/registrar';
import { CANCELLED, type Request } from '../loading/request';
import type { Starts } from '../loading/starts';
import { RequestError } from '../track/failure';
import { isPlaying } from '../track/status';
import type { Track } from '../track/track';
import { batch } from '../utils/emitter';
import { untracked } from '../utils/tracking';
import type { LoadResult } from '../versions/types';
import type { Playback } from './playback';
import type { Speeds } from './speeds';
import type { TrackManager } from './track-manager';

interface Collaborators {
  events: Events;
  manager: TrackManager;
  loader: Loader;
  playback: Playback;
  speeds: Speeds;
  starts: Starts;
}

/** Runs a play, a load or a preload from its identifier to its result. */
export class Runner {
  readonly #core: Collaborators;

  constructor(core: Collaborators) {
    this.#core = core;
  }

  run(request: Request): Promise<LoadResult> {
    const { loader } = this.#core;
    return untracked(async () => {
      try {
        // A loaded sound must start inside its gesture, so nothing is awaited without need.
        const finding = loader.find(request);
        const found = finding instanceof Promise ? await finding : finding;
        const track = this.#accept(request, found);
        if (request.intent === 'play') await this.#start(request, track, found);
        else this.#standBy(track, found);
        return await loader.succeed(request);
      } catch (error) {
        return loader.fail(request, error);
      }
    });
  }

  #accept(request: Request, found: Found): Track {
    const { events, manager, loader, speeds, starts } = this.#core;
    batch(() => {
      request.throwIfClosed();
      speeds.keepSelected();
      if (found.attempt && request.intent === 'play') starts.expectConnection(request);
      const track = loader.finish(request, found);
      // `Starts.cue` does this for the other intents.
      if (found.attempt && request.intent === 'preload') starts.acceptConnection(track, request);
      manager.manage(track);
      speeds.loaded(track, request);
      const result = loader.resultOf(request);
      request.finishLoading(result);
      if (request.isByApp || found.attempt) events.trigger('sound-ready', { sound: result.sound! });
      events.emit('loaded', { track, request });
    });
    // An event listener may have superseded the request.
    request.throwIfClosed();
    return request.track!;
  }

  /** Resolves when the track is playing. */
  async #start(request: Request, track: Track, { attempt }: Found): Promise<void> {
    const started = batch(() => {
      this.#core.manager.willPlay(track);
      attempt?.flushEvents(track);
      return track.play();
    });
    const status = await request.until(started);
    if (status.name === 'failed')
      throw new RequestError(reasonIn({ ...status.cause, error: status.error }));
    if (!isPlaying(status)) throw CANCELLED;
  }

  #standBy(track: Track, { attempt }: Found): void {
    const { playback } = this.#core;
    const { sound } = track.adapter!;
    batch(() => {
      attempt?.flushEvents(track);
      // A connection may start by itself, and a file may have been released.
      if (attempt && track.isPlaying) playback.activate(track);
      else if (sound.isLive) playback.stopRecording(track);
      else track.capabilities.preloading?.preload();
    });
  }
}
